#pragma once

#include <array>
#include <chrono>

namespace caliburn {

enum class Stage { isr, sampling, cuts, kinematics, densities, couplings, me2, accumulation };
inline constexpr std::array stage_names{"isr",       "sampling",  "cuts", "kinematics",
                                        "densities", "couplings", "me2",  "accumulation"};

/// Books the time since the last lap to a stage. It does nothing until it is started.
class StageClock {
 public:
  using Clock = std::chrono::steady_clock;
  struct Account {
    Clock::duration time{};
    long laps = 0;
  };

  void start() {
    *this = {};
    running_ = true;
    last_ = Clock::now();
  }
  void stop() { running_ = false; }

  void lap(Stage stage) {
    if (!running_) return;
    const Clock::time_point now = Clock::now();
    Account& account = accounts_[static_cast<int>(stage)];
    account.time += now - last_;
    ++account.laps;
    last_ = now;
  }

  [[nodiscard]] const auto& accounts() const { return accounts_; }

 private:
  bool running_ = false;
  Clock::time_point last_;
  std::array<Account, stage_names.size()> accounts_{};
};

}  // namespace caliburn
