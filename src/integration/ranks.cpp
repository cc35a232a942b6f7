#include "integration/ranks.hpp"

#include <cstdlib>
#include <thread>

#include "ewjets/error.hpp"

#ifdef EWJETS_HAS_MPI
#include <mpi.h>
#endif

namespace ewjets {
namespace {

/// Starting MPI takes a good part of a second, so a lone process looks at its launcher's variables first.
bool started_as_rank() {
    for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) {
        if (const char* size = std::getenv(name)) {
            const bool has_rank = name[0] != 'S' || std::getenv("PMIX_RANK") != nullptr;
            return has_rank && std::atoi(size) > 1;
        }
    }
    return false;
}

#ifdef EWJETS_HAS_MPI

/// An error in MPI ends all ranks, by its default handler.
class MpiRanks final : public Ranks {
  public:
    MpiRanks() {
        int provided = 0;
        MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
        MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
        MPI_Comm_size(MPI_COMM_WORLD, &size_);
        MPI_Comm machine = MPI_COMM_NULL;
        MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
        MPI_Comm_size(machine, &local_size_);
        MPI_Comm_free(&machine);
    }
    MpiRanks(const MpiRanks&) = delete;
    MpiRanks& operator=(const MpiRanks&) = delete;
    ~MpiRanks() override { MPI_Finalize(); }

    [[nodiscard]] std::size_t rank() const override { return rank_; }
    [[nodiscard]] std::size_t size() const override { return size_; }
    [[nodiscard]] std::size_t size_on_this_machine() const override { return local_size_; }

    void broadcast(std::vector<double>& numbers) override {
        int count = static_cast<int>(numbers.size());
        MPI_Request request = MPI_REQUEST_NULL;
        MPI_Ibcast(&count, 1, MPI_INT, 0, MPI_COMM_WORLD, &request);
        wait_idly(request);
        numbers.resize(count);
        MPI_Bcast(numbers.data(), count, MPI_DOUBLE, 0, MPI_COMM_WORLD);
    }

    [[nodiscard]] std::vector<std::span<const double>> gather(std::span<const double> numbers) override {
        const int count = static_cast<int>(numbers.size());
        std::vector<int> counts(size_);
        MPI_Request request = MPI_REQUEST_NULL;
        MPI_Iallgather(&count, 1, MPI_INT, counts.data(), 1, MPI_INT, MPI_COMM_WORLD, &request);
        wait_idly(request);
        std::vector<int> starts(size_ + 1);
        for (int rank = 0; rank < size_; ++rank) {
            starts[rank + 1] = starts[rank] + counts[rank];
        }
        gathered_.resize(rank_ == 0 ? starts.back() : 0);
        MPI_Gatherv(numbers.data(), count, MPI_DOUBLE, gathered_.data(), counts.data(), starts.data(), MPI_DOUBLE, 0,
                    MPI_COMM_WORLD);
        std::vector<std::span<const double>> parts;
        for (int rank = 0; rank < size_ && rank_ == 0; ++rank) {
            parts.push_back(std::span(gathered_).subspan(starts[rank], counts[rank]));
        }
        return parts;
    }

  private:
    /// MPI's own wait spins, and would take a core from a rank that still works.
    static void wait_idly(MPI_Request& request) {
        int done = 0;
        while (MPI_Test(&request, &done, MPI_STATUS_IGNORE) == MPI_SUCCESS && done == 0) {
            std::this_thread::sleep_for(std::chrono::microseconds(100));
        }
    }

    int rank_ = 0;
    int size_ = 1;
    int local_size_ = 1;
    std::vector<double> gathered_;
};

#endif

}  // namespace

std::unique_ptr<Ranks> join_ranks() {
    if (!started_as_rank()) {
        return nullptr;
    }
#ifdef EWJETS_HAS_MPI
    return std::make_unique<MpiRanks>();
#else
    throw InputError(
        "this ewjets was built without MPI, so every rank would repeat the same run; build it with MPI, "
        "or start single runs with different seeds and merge them");
#endif
}

}  // namespace ewjets
