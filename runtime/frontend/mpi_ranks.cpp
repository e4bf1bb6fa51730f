// The one file that knows MPI. It is not part of the runtime's libraries: MPI=1 links it into a
// process binary, where its join_ranks() takes the place of the default.

#define OMPI_SKIP_MPICXX 1
#include <mpi.h>

#include <chrono>
#include <thread>

#include "generate/ranks.h"

namespace caliburn {
namespace {

/// MPI's own waits spin, which takes a core from the threads that work.
template <class Poll>
void wait_until(const Poll& poll) {
  constexpr int eager_polls = 200;
  int done = 0;
  for (long polls = 0; poll(&done), done == 0; ++polls) {
    if (polls > eager_polls) std::this_thread::sleep_for(std::chrono::microseconds(50));
  }
}

void complete(MPI_Request& request) {
  wait_until([&](int* done) { MPI_Test(&request, done, MPI_STATUS_IGNORE); });
}

/// No call's status is checked, because MPI ends the whole job on an error.
class MpiRanks final : public Ranks {
 public:
  MpiRanks() {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
  }
  ~MpiRanks() override { MPI_Finalize(); }

  [[nodiscard]] int rank() const override { return rank_; }
  [[nodiscard]] int size() const override { return size_; }

  void send(int to, std::string_view message) override {
    MPI_Request request{};
    MPI_Isend(message.data(), static_cast<int>(message.size()), MPI_BYTE, to, 0, MPI_COMM_WORLD,
              &request);
    complete(request);
  }

  std::string receive(int from) override {
    MPI_Status status{};
    wait_until([&](int* done) { MPI_Iprobe(from, 0, MPI_COMM_WORLD, done, &status); });
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    std::string message(size, '\0');
    MPI_Recv(message.data(), size, MPI_BYTE, from, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    return message;
  }

  std::string broadcast(std::string message) override {
    auto size = static_cast<int>(message.size());
    MPI_Request request{};
    MPI_Ibcast(&size, 1, MPI_INT, 0, MPI_COMM_WORLD, &request);
    complete(request);
    message.resize(size);
    MPI_Bcast(message.data(), size, MPI_BYTE, 0, MPI_COMM_WORLD);
    return message;
  }

  void abort() override { MPI_Abort(MPI_COMM_WORLD, 1); }

 private:
  int rank_ = 0;
  int size_ = 1;
};

}  // namespace

std::unique_ptr<Ranks> join_ranks() {
  auto ranks = std::make_unique<MpiRanks>();
  if (ranks->size() == 1) return nullptr;
  return ranks;
}

}  // namespace caliburn
