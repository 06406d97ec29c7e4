#include "rolls/solvers/population.h"

#include "rolls/solvers/list_plan.h"

#include <cmath>
#include <numeric>

namespace millplan::rolls {
namespace {

constexpr int fewestMembers = 4;
constexpr int mostMembers = 20;
constexpr double foundingShare = 0.08; // of the time, after which breeding starts even with few members

} // namespace

double Population::distance(const Timetable& a, const Timetable& b) const {
    double total = 0;
    for (int index = 0; index < shop_.size(); ++index) {
        const Placement& one = a.placements[index];
        const Placement& other = b.placements[index];
        total += one.machine != other.machine
                     ? 1
                     : std::min(1.0, static_cast<double>(std::abs(one.start - other.start)) / (3 * meanLength_));
    }
    return total;
}

void Population::add(Timetable timetable, double progress) {
    const std::scoped_lock lock(mutex_);
    std::vector<double> distances;
    distances.reserve(members_.size());
    for (const Timetable& member : members_) {
        distances.push_back(distance(member, timetable));
    }
    members_.push_back(std::move(timetable));
    distances_.push_back(std::move(distances));
    const int count = sizeOf(members_);
    if (spread_) {
        dropOne(*spread_ * std::lerp(0.5, 0.02, progress));
    } else if (count >= mostMembers || (count >= fewestMembers && progress >= foundingShare)) {
        spread_ = std::reduce(distances_.back().begin(), distances_.back().end()) / (count - 1);
    }
}

// The worse of the two nearest members if they are too near, else the worst of all; of equals, the older.
void Population::dropOne(double leastDistance) {
    int dropped = 0;
    for (int member = 1; member < sizeOf(members_); ++member) {
        if (members_[dropped].score.beats(members_[member].score)) {
            dropped = member;
        }
    }
    for (int newer = 1; newer < sizeOf(members_); ++newer) {
        for (int older = 0; older < newer; ++older) {
            if (distances_[newer][older] <= leastDistance) {
                leastDistance = distances_[newer][older];
                dropped = members_[older].score.beats(members_[newer].score) ? newer : older;
            }
        }
    }
    members_.erase(members_.begin() + dropped);
    distances_.erase(distances_.begin() + dropped);
    for (int member = dropped; member < sizeOf(members_); ++member) {
        distances_[member].erase(distances_[member].begin() + dropped);
    }
}

// Each job keeps the machines and the times of one parent, as far as the jobs from the other let it.
std::optional<Timetable> Population::breed(Random& random) const {
    std::vector<double> priority(shop_.size());
    std::vector<std::optional<int>> machines(shop_.size());
    {
        const std::scoped_lock lock(mutex_);
        if (!spread_) {
            return std::nullopt;
        }
        const int first = random.below(sizeOf(members_));
        const int second = (first + 1 + random.below(sizeOf(members_) - 1)) % sizeOf(members_);
        const double share = random.uniform(0.3, 0.5);
        const Timetable* parent = nullptr;
        for (int index = 0; index < shop_.size(); ++index) {
            if (parent == nullptr || !shop_.operations[index].continues) {
                parent = &members_[random.chance(share) ? second : first];
            }
            priority[index] = static_cast<double>(parent->placements[index].start);
            machines[index] = parent->placements[index].machine;
        }
    }
    return listPlan(shop_, priority, machines);
}

} // namespace millplan::rolls
