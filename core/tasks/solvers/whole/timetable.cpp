#include "tasks/solvers/whole/timetable.h"

#include <algorithm>
#include <cmath>

namespace millplan::tasks::whole {
namespace {

/// Two splices of one machine were each fitted to the old sequence, so an untouched slot must lie between them.
bool splicesApart(std::span<const Splice> splices) {
    for (int second = 1; second < sizeOf(splices); ++second) {
        for (int first = 0; first < second; ++first) {
            const Splice& a = splices[first];
            const Splice& b = splices[second];
            if (a.machine == b.machine && a.end >= b.first && b.end >= a.first) {
                return false;
            }
        }
    }
    return true;
}

Position positionAfter(const Change& change, int piece, Position now) {
    for (const Splice& splice : change.splices()) {
        for (const Slot& slot : splice.placed) {
            if (slot.way->piece == piece) {
                return {slot.way, slot.start};
            }
        }
    }
    return now;
}

} // namespace

Timetable::Timetable(const Problem& problem)
    : waitingPrices(problem.pieces.size()), problem_(problem), sequences_(problem.blocks.size()),
      indices_(problem.pieces.size()), power_(problem) {
    load(Placement(problem.pieces.size()));
}

void Timetable::load(const Placement& placement) {
    placement_ = placement;
    for (int machine = 0; machine < sizeOf(sequences_); ++machine) {
        sequences_[machine].clear();
        for (const Way& block : problem_.blocks[machine]) {
            sequences_[machine].push_back({&block, block.earliest, block.earliest + block.length});
        }
    }
    slotCosts_ = 0;
    std::vector<double> loadKw = problem_.fixedLoadKw;
    for (const auto& [way, start] : placement_) {
        if (way != nullptr) {
            sequences_[way->machine].push_back({way, start, start + way->length, problem_.cost(*way, start)});
            slotCosts_ += sequences_[way->machine].back().cost;
            addPower(loadKw, 1, start, start + way->length, way->kw);
        }
    }
    for (int machine = 0; machine < sizeOf(sequences_); ++machine) {
        Sequence& sequence = sequences_[machine];
        std::ranges::sort(sequence, {}, [](const Slot& slot) { return slot.start + slot.end; });
        reindex(machine);
    }
    power_.setLoad(std::move(loadKw));
    listWaiting();
}

int Timetable::indexAt(int machine, double time) const {
    const Sequence& sequence = sequences_[machine];
    int index = 1;
    for (int count = sizeOf(sequence) - 1; count > 1;) {
        const int half = count / 2;
        index += sequence[index + half - 1].end <= time ? half : 0;
        count -= half;
    }
    return index;
}

Merit Timetable::merit() const {
    Merit merit{.excessKw = power_.excessKw()};
    for (int piece = 0; piece < sizeOf(placement_); ++piece) {
        if (placement_[piece].way == nullptr) {
            ++(problem_.pieces[piece].whole ? merit.waitingWhole : merit.waitingParts);
        }
    }
    const Bill bill = problem_.site.bill(power_.loadKw());
    merit.objective = problem_.fixedCost + slotCosts_ + bill.demand + bill.overrun + bill.fixed;
    return merit;
}

bool Timetable::fit(Splice& splice) const {
    if (splice.placed.empty()) {
        return true;
    }
    const Sequence& sequence = sequences_[splice.machine];
    const double opens = sequence[splice.first - 1].earliestEnd;
    double free = opens;
    for (Slot& slot : splice.placed) {
        slot.start = std::max({slot.start, slot.way->earliest, free});
        free = slot.start + slot.way->length;
    }
    double closes = sequence[splice.end].latestStart;
    for (auto slot = splice.placed.rbegin(); slot != splice.placed.rend(); ++slot) {
        slot->start = std::min({slot->start, slot->way->latest, closes - slot->way->length});
        slot->end = slot->start + slot->way->length;
        closes = slot->start;
        if (closes < std::max(opens, slot->way->earliest) - sameTime) {
            return false;
        }
    }
    pushNeighbours(splice);
    return true;
}

void Timetable::pushNeighbours(Splice& splice) const {
    const Sequence& sequence = sequences_[splice.machine];
    for (; sequence[splice.end].start < splice.placed.back().end - sameTime && !sequence[splice.end].way->blocked;
         ++splice.end) {
        const Way* way = sequence[splice.end].way;
        const double start = splice.placed.back().end;
        splice.placed.push_back({way, start, start + way->length});
    }
    int pushed = 0;
    double start = splice.placed.front().start;
    for (; sequence[splice.first - 1].end > start + sameTime && !sequence[splice.first - 1].way->blocked; ++pushed) {
        start -= sequence[--splice.first].way->length;
    }
    if (pushed > 0) {
        const auto first = sequence.begin() + splice.first;
        splice.placed.insert(splice.placed.begin(), first, first + pushed);
        for (int index = pushed - 1; index >= 0; --index) {
            Slot& slot = splice.placed[index];
            slot.end = splice.placed[index + 1].start;
            slot.start = slot.end - slot.way->length;
        }
    }
}

std::optional<double> Timetable::attempt(Change& change, double allowance) {
    for (Splice& splice : change.splices()) {
        if (!fit(splice)) {
            return std::nullopt;
        }
    }
    if (!splicesApart(change.splices())) {
        return std::nullopt;
    }
    double costChange = 0;
    for (Splice& splice : change.splices()) {
        for (Slot& slot : splice.placed) {
            slot.cost = problem_.cost(*slot.way, slot.start);
            costChange += slot.cost;
        }
        for (int index = splice.first; index < splice.end; ++index) {
            costChange -= sequences_[splice.machine][index].cost;
        }
    }
    double added = costChange + (change.changesWaiting || timePrice > 0 ? surcharges(change) : 0);
    // The power profile is the dear part, and it cannot give back more than its whole penalty.
    if (added - power_.penalty() > allowance) {
        return std::nullopt;
    }
    added += power_.matters() ? pricePower(change, allowance - added) : 0;
    if (added > allowance || (problem_.hasParts && !splitsWell(change))) {
        return std::nullopt;
    }
    const double before = checking_ ? evaluateGuideCost() : 0;
    slotCosts_ += costChange;
    apply(change);
    if (checking_) {
        check(before, added);
    }
    return added;
}

double Timetable::surcharges(const Change& change) const {
    const auto surcharge = [&](const Slot& slot) {
        return timePrice * slot.way->length - (change.changesWaiting ? waitingPrices[slot.way->piece] : 0);
    };
    double added = 0;
    for (const Splice& splice : change.splices()) {
        for (const Slot& slot : splice.placed) {
            added += surcharge(slot);
        }
        for (int index = splice.first; index < splice.end; ++index) {
            added -= surcharge(sequences_[splice.machine][index]);
        }
    }
    return added;
}

double Timetable::pricePower(const Change& change, double allowance) {
    for (const Splice& splice : change.splices()) {
        for (const Slot& slot : splice.placed) {
            power_.stage(slot.start, slot.end, slot.way->kw);
        }
        for (int index = splice.first; index < splice.end; ++index) {
            const Slot& slot = sequences_[splice.machine][index];
            power_.stage(slot.start, slot.end, -slot.way->kw);
        }
    }
    return power_.priceStaged(allowance);
}

bool Timetable::meetsOwnTask(int piece, double start, double end, const Change& change) const {
    const Piece& data = problem_.pieces[piece];
    const auto meets = [&](double from, double to) { return from < end - sameTime && to > start + sameTime; };
    for (int sibling = data.firstSibling; sibling < data.endSibling; ++sibling) {
        if (sibling != piece) {
            const Position other = positionAfter(change, sibling, placement_[sibling]);
            if (other.way != nullptr && meets(other.start, other.start + other.way->length)) {
                return true;
            }
        }
    }
    return std::ranges::any_of(data.ownPins, [&](const Interval& pin) { return meets(pin.fromH, pin.toH); });
}

bool Timetable::splitsWell(const Change& change) const {
    return std::ranges::none_of(change.splices(), [&](const Splice& splice) {
        return std::ranges::any_of(splice.placed, [&](const Slot& slot) {
            return meetsOwnTask(slot.way->piece, slot.start, slot.end, change);
        });
    });
}

void Timetable::apply(Change& change) {
    const std::span<Splice> splices = change.splices();
    // Later slots go first, so that the indices of a second splice on the machine still hold.
    for (int sorted = 1; sorted < sizeOf(splices); ++sorted) {
        for (int index = sorted; index > 0 && splices[index].first > splices[index - 1].first; --index) {
            std::swap(splices[index], splices[index - 1]);
        }
    }
    for (const Splice& splice : splices) {
        for (int index = splice.first; change.changesWaiting && index < splice.end; ++index) {
            placement_[sequences_[splice.machine][index].way->piece] = {};
        }
    }
    for (const Splice& splice : splices) {
        Sequence& sequence = sequences_[splice.machine];
        const int growth = sizeOf(splice.placed) - (splice.end - splice.first);
        if (growth > 0) {
            sequence.insert(sequence.begin() + splice.end, growth, Slot{});
        } else {
            sequence.erase(sequence.begin() + splice.end + growth, sequence.begin() + splice.end);
        }
        std::ranges::copy(splice.placed, sequence.begin() + splice.first);
        for (const Slot& slot : splice.placed) {
            placement_[slot.way->piece] = {slot.way, slot.start};
        }
    }
    for (const Splice& splice : splices) {
        reindex(splice.machine);
    }
    if (power_.matters()) {
        power_.commit();
    }
    if (change.changesWaiting) {
        listWaiting();
    }
}

void Timetable::reindex(int machine) {
    Sequence& sequence = sequences_[machine];
    double free = 0;
    for (int index = 0; index < sizeOf(sequence); ++index) {
        const Way& way = *sequence[index].way;
        free = (way.blocked ? way.earliest : std::max(free, way.earliest)) + way.length;
        sequence[index].earliestEnd = free;
        if (!way.blocked) {
            indices_[way.piece] = index;
        }
    }
    double closes = problem_.periods;
    for (int index = sizeOf(sequence) - 1; index >= 0; --index) {
        const Way& way = *sequence[index].way;
        closes = way.blocked ? way.latest : std::min(closes - way.length, way.latest);
        sequence[index].latestStart = closes;
    }
}

void Timetable::listWaiting() {
    waiting_.clear();
    for (int piece = 0; piece < sizeOf(placement_); ++piece) {
        if (placement_[piece].way == nullptr && !problem_.pieces[piece].ways.empty()) {
            waiting_.push_back(piece);
        }
    }
}

} // namespace millplan::tasks::whole
