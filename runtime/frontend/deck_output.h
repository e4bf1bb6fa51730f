#pragma once

#include <string>

#include "frontend/run_report.h"
#include "input/deck.h"

namespace caliburn {

/// Fortran's D format: 0.510999D-03 for six digits.
std::string fortran_real(double value, int digits);

/// The closing lines of the output file, which are also the text of `backup`.
std::string cross_section_lines(double sigma_pb, double error_pb);

/// The output file, in the layout of the paper's test run.
std::string deck_output(const Deck& deck, const RunReport& report);

}  // namespace caliburn
