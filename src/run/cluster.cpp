#include "run/cluster.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <exception>
#include <optional>
#include <thread>

#include "ewjets/card.hpp"
#include "integration/threads.hpp"
#include "run/integrate.hpp"

namespace ewjets {
namespace {

/// The first number of a message from the root.
enum class Order { start, evaluate, leave };

std::vector<double> new_message(Order order) { return {static_cast<double>(order)}; }

void append_text(std::vector<double>& message, std::string_view text) {
    for (const char letter : text) {
        message.push_back(static_cast<unsigned char>(letter));
    }
}

std::string text_in(std::span<const double> numbers) {
    std::string text;
    for (const double number : numbers) {
        text += static_cast<char>(static_cast<unsigned char>(number));
    }
    return text;
}

void append_slice(std::vector<double>& message, const Slice& slice) {
    for (const std::uint64_t number :
         std::initializer_list<std::uint64_t>{slice.term, slice.pass, slice.replicas, slice.begin, slice.end,
                                              slice.grid.edges().size(), slice.scales.size()}) {
        message.push_back(static_cast<double>(number));
    }
    message.insert(message.end(), slice.grid.edges().begin(), slice.grid.edges().end());
    message.insert(message.end(), slice.scales.begin(), slice.scales.end());
}

std::vector<Slice> slices_in(std::span<const double> numbers) {
    const auto take = [&numbers](std::size_t count) {
        const std::span<const double> taken = numbers.first(count);
        numbers = numbers.subspan(count);
        return std::vector<double>(taken.begin(), taken.end());
    };
    std::vector<Slice> slices;
    while (!numbers.empty()) {
        const std::vector<double> head = take(7);
        const auto whole = [&head](std::size_t index) { return static_cast<std::uint64_t>(head[index]); };
        slices.push_back({whole(0), static_cast<std::uint32_t>(whole(1)), whole(2), whole(3), whole(4),
                          Grid(take(whole(5))), take(whole(6))});
    }
    return slices;
}

/// By default, the ranks of a machine divide its cores among them.
Threads threads_of_rank(const Setup& setup, const std::vector<Contribution>& contributions, const Ranks& ranks) {
    const std::size_t fair_share = std::thread::hardware_concurrency() / ranks.size_on_this_machine();
    const std::size_t count = setup.run.threads.value_or(std::clamp<std::size_t>(fair_share, 1, available_cores()));
    return {integrands_of(contributions), setup.run.seed, preferred_vector_unit(), count};
}

/// A rank's records, end to end. A reply that starts with `failed` holds the text of an error instead.
std::span<const double> reply_with(const std::vector<std::span<const double>>& records) {
    if (records.empty()) {
        return {};
    }
    return {records.front().data(), records.back().data() + records.back().size()};
}

constexpr double failed = -1;

class RankTeam final : public Team {
  public:
    RankTeam(Ranks& ranks, Threads threads, std::uint64_t& bytes)
        : ranks_(ranks), threads_(std::move(threads)), bytes_(bytes) {}

    [[nodiscard]] std::size_t thread_count() const override { return ranks_.size() * threads_.thread_count(); }

    [[nodiscard]] std::vector<std::span<const double>> evaluate(const std::vector<Slice>& slices,
                                                                const std::function<bool()>& keep_going) override {
        std::vector<double> message = new_message(Order::evaluate);
        for (const Slice& slice : slices) {
            append_slice(message, slice);
        }
        ranks_.broadcast(message);
        std::span<const double> own;
        try {
            own = reply_with(threads_.evaluate_share(slices, 0, ranks_.size(), keep_going));
        } catch (...) {
            (void)ranks_.gather({});  // the others wait to be heard
            throw;
        }
        std::vector<std::span<const double>> replies = ranks_.gather({});
        for (std::size_t rank = 1; rank < replies.size(); ++rank) {
            bytes_ += sizeof(double) * (message.size() + replies[rank].size());
            if (!replies[rank].empty() && replies[rank].front() == failed) {
                throw std::runtime_error(fmt::format("rank {}: {}", rank, text_in(replies[rank].subspan(1))));
            }
        }
        replies.front() = own;
        return in_task_order(slices, replies);
    }

  private:
    [[nodiscard]] std::vector<std::span<const double>> in_task_order(
        const std::vector<Slice>& slices, std::vector<std::span<const double>>& replies) const {
        std::vector<std::span<const double>> records;
        for (const Slice& slice : slices) {
            const std::size_t size = threads_.record_size(slice);
            for (std::size_t replica = 0; replica < slice.replicas; ++replica) {
                std::span<const double>& reply = replies[records.size() % replies.size()];
                if (reply.size() < size) {
                    throw std::runtime_error("the ranks do not all run the same build of ewjets");
                }
                records.push_back(reply.first(size));
                reply = reply.subspan(size);
            }
        }
        return records;
    }

    Ranks& ranks_;
    Threads threads_;
    std::uint64_t& bytes_;
};

}  // namespace

Cluster::~Cluster() {
    std::vector<double> message = new_message(Order::leave);
    ranks_.broadcast(message);
}

Result Cluster::run(const Setup& setup, const RunOptions& options) {
    validate(setup);
    const std::vector<Contribution> contributions = make_contributions(setup, preferred_vector_unit());
    std::vector<double> message = new_message(Order::start);
    append_text(message, to_card(setup));
    ranks_.broadcast(message);
    RankTeam team(ranks_, threads_of_rank(setup, contributions, ranks_), bytes_);
    return integrate(setup, contributions, team, options);
}

void serve_root(Ranks& ranks, const std::function<bool()>& should_stop) {
    std::string card;
    std::optional<Threads> threads;
    std::vector<double> message;
    for (ranks.broadcast(message); message != new_message(Order::leave); ranks.broadcast(message)) {
        const auto content = std::span(message).subspan(1);
        if (message.front() == static_cast<double>(Order::start)) {
            card = text_in(content);
            threads.reset();
            continue;
        }
        std::vector<double> failure{failed};
        std::span<const double> reply;
        try {
            if (!threads) {
                const Setup setup = parse_card(card).setup();
                threads = threads_of_rank(setup, make_contributions(setup, preferred_vector_unit()), ranks);
            }
            // The pilot round, pass 1, is never cut short.
            const std::vector<Slice> slices = slices_in(content);
            const auto keep_going = [&] { return slices.front().pass == 1 || !should_stop(); };
            reply = reply_with(threads->evaluate_share(slices, ranks.rank(), ranks.size(), keep_going));
        } catch (const std::exception& error) {
            append_text(failure, error.what());
            reply = failure;
        }
        (void)ranks.gather(reply);
    }
}

}  // namespace ewjets
