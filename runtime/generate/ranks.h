#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace caliburn {

/// The processes of one parallel run. Rank 0 does all input and output; the others work for it.
/// Only the main thread may call these.
class Ranks {
 public:
  Ranks() = default;
  virtual ~Ranks() = default;
  Ranks(const Ranks&) = delete;
  Ranks& operator=(const Ranks&) = delete;

  [[nodiscard]] virtual int rank() const = 0;
  [[nodiscard]] virtual int size() const = 0;

  virtual void send(int to, std::string_view message) = 0;
  virtual std::string receive(int from) = 0;
  /// All ranks call it, and all get the message of rank 0.
  virtual std::string broadcast(std::string message) = 0;

  /// Ends all ranks, for a failure that would leave the others waiting.
  virtual void abort() = 0;
};

/// Null if this process is alone, as it always is unless frontend/mpi_ranks.cpp is linked in.
std::unique_ptr<Ranks> join_ranks();

}  // namespace caliburn
