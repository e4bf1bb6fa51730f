#pragma once

#include "analysis/laboratory.h"
#include "spec/observable.h"

namespace caliburn {

Pack measure(const Observable& observable, const LabPack& lab, const Laboratory& laboratory);

}  // namespace caliburn
