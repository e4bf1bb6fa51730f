#include "frontend/channels.h"

#include "base/messages.h"
#include "spec/selected_diagrams.h"

namespace caliburn {

std::vector<std::size_t> channels_in_use(const ProcessDescription& process,
                                         const ModelSettings& model) {
  return SelectedDiagrams(process, model).channels();
}

std::string channel_table(const ProcessDescription& process, const ModelSettings& model) {
  std::string table = "      channel                     permutation\n\n";
  int row = 0;
  for (const std::size_t position : channels_in_use(process, model)) {
    const ChannelDescription& channel = process.channels[position];
    table += formatted("{:3}:  {:<27}", ++row, channel.family);
    for (const int particle : channel.permutation) table += formatted(" {}", particle);
    table += '\n';
  }
  return table;
}

}  // namespace caliburn
