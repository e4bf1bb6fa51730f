#include "files/run_information.h"

#include "base/messages.h"

namespace caliburn {

std::string member_lines(const std::vector<MemberInformation>& members) {
  std::string text;
  int number = 0;
  for (const auto& [name, sigma_pb, error_pb] : members) {
    text += formatted("{} {} {} {}\n", ++number, name, sigma_pb, error_pb);
  }
  return text;
}

}  // namespace caliburn
