#include "frontend/other_ranks.h"

#include "base/archive.h"
#include "base/messages.h"
#include "files/event_file.h"
#include "files/stop_signals.h"
#include "frontend/console.h"
#include "input/card.h"
#include "input/record.h"
#include "input/resolve.h"

namespace caliburn {

void recruit(Ranks* ranks, const Settings& settings) {
  if (ranks == nullptr) return;
  ranks->broadcast(as_json(settings_record(settings)));
  ranks->broadcast(settings.beams.spectrum ? to_bytes(*settings.beams.spectrum) : "");
}

void dismiss(Ranks& ranks) { ranks.broadcast({}); }

void serve(const Sample& sample, Ranks& ranks) {
  // Rank 0 decides when to stop, and needs the others until then.
  catch_stop_signals();
  try {
    const std::string card = ranks.broadcast({});
    if (card.empty()) return;
    const Request request = parse_card(card, "the settings of rank 0");
    if (const std::string bytes = ranks.broadcast({}); !bytes.empty()) {
      const auto spectrum = std::make_shared<Spectrum>();
      from_bytes(bytes, *spectrum);
      *request.spectrum = spectrum;
    }
    const Settings settings = resolve(request, sample.first().massless);
    Run(sample, settings, &ranks).serve(encoder_maker(settings));
  } catch (const std::exception& error) {
    print_error(formatted("rank {}: {}", ranks.rank(), error.what()));
    ranks.abort();
  }
}

}  // namespace caliburn
