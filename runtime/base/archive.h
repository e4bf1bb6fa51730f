#pragma once

// Values as bytes, for checkpoints and for messages between ranks. Every bit is kept. A type that
// cannot be copied bytewise lists its members in an overload of fields_of().

#include <cstdint>
#include <cstring>
#include <map>
#include <ranges>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>

#include "base/errors.h"

namespace caliburn {

class ArchiveWriter {
 public:
  template <class Value>
  void put(const Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (std::ranges::range<Value>) {
      put(std::uint64_t{value.size()});
      if constexpr (std::is_same_v<Value, std::string>) {
        bytes += value;
      } else {
        for (const auto& item : value) put(item);
      }
    } else {
      std::apply([this](const auto&... fields) { (put(fields), ...); },
                 fields_of(const_cast<Value&>(value)));
    }
  }

  template <class Key, class Value>
  void put(const std::pair<const Key, Value>& entry) {
    put(entry.first);
    put(entry.second);
  }

  std::string bytes;
};

class ArchiveReader {
 public:
  explicit ArchiveReader(std::string_view bytes) : rest_(bytes) {}

  template <class Value>
  void get(Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      require(sizeof value <= rest_.size());
      std::memcpy(&value, rest_.data(), sizeof value);
      rest_.remove_prefix(sizeof value);
    } else if constexpr (std::is_same_v<Value, std::string>) {
      const std::uint64_t size = get_size();
      value = rest_.substr(0, size);
      rest_.remove_prefix(size);
    } else if constexpr (std::ranges::range<Value>) {
      value.resize(get_size());
      for (auto& item : value) get(item);
    } else {
      std::apply([this](auto&... fields) { (get(fields), ...); }, fields_of(value));
    }
  }

  template <class Key, class Value>
  void get(std::map<Key, Value>& entries) {
    entries.clear();
    for (std::uint64_t left = get_size(); left > 0; --left) {
      Key key{};
      get(key);
      get(entries[key]);
    }
  }

  void finish() const { require(rest_.empty()); }

  static void require(bool fits) {
    if (!fits) throw InputError("its data come from another build of Caliburn");
  }

 private:
  std::uint64_t get_size() {
    std::uint64_t size = 0;
    get(size);
    require(size <= rest_.size());
    return size;
  }

  std::string_view rest_;
};

template <class... Values>
std::string to_bytes(const Values&... values) {
  ArchiveWriter writer;
  (writer.put(values), ...);
  return std::move(writer.bytes);
}

/// Throws InputError unless the bytes are exactly those of such values.
template <class... Values>
void from_bytes(std::string_view bytes, Values&... values) {
  ArchiveReader reader(bytes);
  (reader.get(values), ...);
  reader.finish();
}

}  // namespace caliburn
