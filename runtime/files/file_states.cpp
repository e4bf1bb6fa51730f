#include "files/file_states.h"

#include <algorithm>

#include "base/messages.h"
#include "files/event_parts.h"
#include "files/event_reader.h"

namespace caliburn {

Document states_in(const std::string& path) {
  EventReader reader(path);
  reader.require_les_houches("reweight");
  const std::vector<FileHeader::Run>& runs = reader.header().runs;
  Document table;
  // A group of version 0.1 has a run for each member.
  if (!runs.empty() && std::ranges::count(runs, runs.front().process, &FileHeader::Run::process) ==
                           std::ssize(runs)) {
    table.add("sample", runs.front().process);
    return table;
  }
  Document states;
  StoredEvent event;
  for (std::uint64_t number = 1; reader.next(event); ++number) {
    const std::string name = reader.at_event(number, [&] { return state_name(parts_of(event)); });
    if (states.find(name) == nullptr) states.add(name, number);
  }
  table.add("states", std::move(states));
  return table;
}

}  // namespace caliburn
