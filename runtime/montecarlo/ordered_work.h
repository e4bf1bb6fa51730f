#pragma once

#include <condition_variable>
#include <cstdint>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <system_error>
#include <thread>
#include <vector>

namespace caliburn {

/// Working only a little ahead bounds the memory: no more results than this exist at once.
constexpr std::uint64_t most_results_held(int threads) { return 3ULL * threads + 1; }

/// Runs work(thread, index) for index in [first, last) on `threads` threads, and hands the results
/// in order to consume(result) on the calling thread until that returns false. Results that
/// nobody consumes, and their exceptions, are dropped, so the outcome is that of a plain loop.
template <class Work, class Consume>
void work_in_order(int threads, std::uint64_t first, std::uint64_t last, Work work,
                   Consume consume) {
  struct Outcome {
    std::optional<decltype(work(0, first))> result;
    std::exception_ptr failure;
  };
  std::mutex mutex;
  std::condition_variable_any changed;
  std::map<std::uint64_t, Outcome> finished;
  std::uint64_t started = first;
  std::uint64_t consumed = first;
  // One result may still be with the consumer.
  const auto may_start = [&] {
    return started < last && started + 1 < consumed + most_results_held(threads);
  };
  const auto work_once = [&](int thread, std::unique_lock<std::mutex>& lock) {
    const std::uint64_t index = started++;
    lock.unlock();
    Outcome outcome;
    try {
      outcome.result = work(thread, index);
    } catch (...) {
      outcome.failure = std::current_exception();
    }
    lock.lock();
    finished.emplace(index, std::move(outcome));
    changed.notify_all();
  };

  std::vector<std::jthread> helpers;
  const auto help = [&](const std::stop_token& stop, int thread) {
    std::unique_lock lock(mutex);
    while (changed.wait(lock, stop, may_start) && !stop.stop_requested()) work_once(thread, lock);
  };
  try {
    for (int thread = 1; thread < threads && first + thread < last; ++thread) {
      helpers.emplace_back(help, thread);
    }
  } catch (const std::system_error&) {
    // A batch system may allow fewer threads, and the outcome does not depend on their number.
  }
  for (bool wanted = true; wanted && consumed < last;) {
    std::unique_lock lock(mutex);
    changed.wait(lock, [&] { return finished.contains(consumed) || may_start(); });
    auto next = finished.extract(consumed);
    if (!next) {
      work_once(0, lock);
      continue;
    }
    ++consumed;
    lock.unlock();
    changed.notify_all();
    if (next.mapped().failure) std::rethrow_exception(next.mapped().failure);
    wanted = consume(*next.mapped().result);
  }
  for (std::jthread& helper : helpers) helper.request_stop();
}

}  // namespace caliburn
