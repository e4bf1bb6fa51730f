// Starts the best copy of the program that this processor can run, or the one asked for.
// No instruction of the other copies is executed, not even their static initialisers.

#include <cstdio>
#include <cstdlib>
#include <string>

#include "levels.h"

int main(int argc, char** argv) {
  const char* setting = std::getenv("CALIBURN_INSTRUCTION_SET");
  const std::string_view wanted = setting == nullptr ? "" : setting;
  const auto levels = caliburn::levels();
  const caliburn::Level* chosen = nullptr;
  std::string choices;
  for (const caliburn::Level& level : levels) {
    if (!level.is_supported) continue;
    if (wanted.empty() || wanted == level.name) chosen = &level;
    choices.append(choices.empty() ? "" : ", ").append(level.name);
  }
  if (chosen == nullptr) {
    std::fprintf(stderr,
                 "error: CALIBURN_INSTRUCTION_SET names no instruction set of this processor; "
                 "unset it, or choose from: %s\n",
                 choices.c_str());
    return 2;
  }
  for (const caliburn::Initialiser initialise : chosen->initialisers) initialise();
  return chosen->main(argc, argv);
}
