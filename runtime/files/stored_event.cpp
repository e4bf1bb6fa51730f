#include "files/stored_event.h"

#include <algorithm>

#include "files/decimal.h"

namespace caliburn {

void StoredEvent::append_to(std::string& file_text) const {
  std::vector<const Number*> changed;
  const auto note = [&changed](const Number& each) {
    if (each.size > 0 && each.value != each.value_read) changed.push_back(&each);
  };
  note(number);
  std::ranges::for_each(weights, note);
  std::ranges::for_each(cross_sections, note);
  std::ranges::sort(changed, {}, &Number::start);

  std::size_t copied = 0;
  for (const Number* each : changed) {
    file_text.append(text, copied, each->start - copied);
    copied = each->start + each->size;
    if (each == &number) {
      file_text += std::to_string(static_cast<int>(number.value));
    } else {
      std::array<char, decimal_room> digits;
      file_text.append(digits.data(), put_decimal(digits.data(), each->value));
    }
  }
  file_text.append(text, copied);
}

}  // namespace caliburn
