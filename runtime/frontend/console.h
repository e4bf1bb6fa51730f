#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace caliburn {

/// Turns a closed pipe and a file-size limit from silent deaths into failures with a message, and
/// makes sure that no file can take the place of a closed standard stream.
void prepare_console();

/// Writes to standard output at once. Throws std::system_error unless all of it arrives.
void print_result(std::string_view text);

/// These write to standard error, where a failure has nowhere to be reported.
void print_status(std::string_view text);
void print_warnings(const std::vector<std::string>& warnings);
void print_error(std::string_view message);

/// Prepares the console and runs a command. A failure becomes one message and the exit code.
int exit_code_of(const std::function<void()>& command);

}  // namespace caliburn
