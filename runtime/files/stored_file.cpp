#include "files/stored_file.h"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <optional>

#include "base/messages.h"
#include "base/version.h"
#include "files/destination.h"
#include "files/gzip.h"

namespace caliburn {
namespace {

constexpr std::uintmax_t largest_stored_file = 1U << 27;

std::string checksum_line(std::string_view bytes) {
  return formatted("\ncrc32 {:08x}\n", crc32_of(bytes));
}

std::string read_stored_bytes(const std::string& path) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  if (error) refuse("cannot read it: {}", error.message());
  if (size > largest_stored_file)
    refuse("it is larger than the limit of {} MiB", largest_stored_file >> 20U);
  std::string bytes(size, '\0');
  if (!std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes))) {
    refuse("cannot read it: {}", std::strerror(errno));
  }
  return bytes;
}

std::string_view take_line(std::string_view& rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  return line;
}

Dependencies take_dependencies(std::string_view& rest) {
  constexpr std::string_view equals = " = ";
  Dependencies dependencies;
  for (std::string_view line = take_line(rest); !line.empty(); line = take_line(rest)) {
    const std::size_t end = line.find(equals);
    if (end == std::string_view::npos) continue;
    dependencies.emplace(line.substr(0, end), line.substr(end + equals.size()));
  }
  return dependencies;
}

void require_same(const Dependencies& stored, const Dependencies& ours) {
  const auto shown = [](const Dependencies& values, const std::string& key) {
    return values.contains(key) ? in_quotes(values.at(key)) : "at its default";
  };
  const auto compare = [&](const std::string& key) {
    const auto value = [&](const Dependencies& values) {
      return values.contains(key) ? std::optional(values.at(key)) : std::nullopt;
    };
    if (value(stored) == value(ours)) return;
    refuse("it was made for other settings: {} is {} there, but {} here", key, shown(stored, key),
           shown(ours, key));
  };
  // Other keys follow from these, and would be a poorer hint.
  for (const char* key : {"process", "beams.sqrt_s", "model.order"}) compare(key);
  for (const auto& entry : ours) compare(entry.first);
  for (const auto& entry : stored) compare(entry.first);
}

}  // namespace

void StoredFile::save(std::string_view data) const {
  std::string bytes = formatted("caliburn {}\nformat {}\nversion {}\nfingerprint {}\n{}\n", kind,
                                stored_format_version, version, fingerprint_of(dependencies),
                                as_lines(dependencies));
  bytes += data;
  bytes += checksum_line(bytes);
  Destination file(path);
  file.write(bytes);
  file.commit();
}

bool StoredFile::fits() const {
  try {
    static_cast<void>(load());
    return true;
  } catch (const InputError&) {
    return false;
  }
}

StoredFile::Content StoredFile::load() const {
  const std::string bytes = read_stored_bytes(path);
  std::string_view rest = bytes;
  if (take_line(rest) != formatted("caliburn {}", kind)) {
    refuse("it is not a {} file of Caliburn", kind);
  }
  const std::string_view format = take_line(rest);
  int number = stored_format_version;
  while (number > 0 && format != formatted("format {}", number)) --number;
  if (!rest.empty() && number == 0) {
    refuse("it has {}, and this version reads formats up to {} only", in_quotes(format),
           stored_format_version);
  }
  const std::size_t trailer = std::min(checksum_line({}).size(), rest.size());
  if (!rest.ends_with(checksum_line(std::string_view(bytes).substr(0, bytes.size() - trailer)))) {
    refuse("it is truncated or damaged");
  }
  rest.remove_suffix(trailer);
  require_same(take_dependencies(rest), dependencies);
  return {number, std::string(rest)};
}

}  // namespace caliburn
