#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace caliburn {

/// Gives a Les Houches file to caliburn/shower/feed.py as lines of JSON: an object for the header,
/// and then one for each event. Throws InputError.
void feed_shower(const std::string& path, const std::function<void(std::string_view)>& write);

}  // namespace caliburn
