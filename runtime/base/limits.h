#pragma once

#include <cstddef>

/// Far above any real use, and low enough that the wrong file is refused at once.
namespace caliburn::limits {

inline constexpr std::size_t file_bytes = std::size_t{1} << 20U;  ///< Of a card or a deck.
inline constexpr std::size_t line_bytes = 16384;
inline constexpr int nesting = 8;  ///< Of lists and tables in a card.
inline constexpr std::size_t cuts = 1000;
inline constexpr int cut_nesting = 32;
inline constexpr std::size_t comparisons = 10'000;  ///< Of all cuts, written out for one state.
inline constexpr std::size_t histograms = 200;
inline constexpr int bins = 100'000;  ///< Of all histograms together.
inline constexpr std::size_t spectrum_bytes = std::size_t{1} << 30U;
inline constexpr std::size_t spectrum_cells = 1'000'000;       ///< Of a CIRCE2 histogram.
inline constexpr std::size_t spectrum_collisions = 4'000'000;  ///< Of a GuineaPig file.
inline constexpr std::size_t weights = 1000;
inline constexpr std::size_t weight_name_bytes = 100;
inline constexpr int threads = 4096;
/// Of a JSON result; that of a sample has every member's histograms.
inline constexpr std::size_t result_bytes = std::size_t{256} << 20U;
/// Of an event file. That of a merged one holds the card of each job.
inline constexpr std::size_t header_bytes = std::size_t{64} << 20U;
inline constexpr std::size_t event_bytes = std::size_t{4} << 20U;

}  // namespace caliburn::limits
