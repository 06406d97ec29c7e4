#include "plant/plan.h"

#include "plant/text.h"

namespace millplan {
namespace {

/// Turns the file's bars into `Bar`s and back.
class BarCodec {
public:
    explicit BarCodec(const Plant& plant) : plant_(plant) {
        for (const Section section : plant.sections()) {
            const std::vector<Item>& items = plant.model(section).items();
            for (int item = 0; item < sizeOf(items); ++item) {
                itemIndex_[section].insert(items[item].id, item);
            }
        }
    }

    /// Nothing if the bar names an item, step or machine that does not exist.
    std::optional<Bar> read(const Value& stored, int index) const {
        const std::optional<Section> section = sectionNamed(stored["section"].text());
        if (!section) {
            return std::nullopt;
        }
        const SectionKind& kind = kindOf(*section);
        const auto item = itemIndex_[*section].constFind(stored["item"].text());
        const auto machine = plant_.site.machineIndex.constFind(stored["machine"].text());
        const int step = kind.hasSteps ? stored["step"].integer() : 0;
        if (item == itemIndex_[*section].cend() || (kind.hasMachines && machine == plant_.site.machineIndex.cend()) ||
            step < 0 || step >= plant_.model(*section).stepCount(*item)) {
            return std::nullopt;
        }
        return Bar{.section = *section,
                   .item = *item,
                   .machine = kind.hasMachines ? *machine : 0,
                   .startH = stored["start_h"].number(),
                   .endH = stored["end_h"].number(),
                   .pinned = stored["pinned"].flag(),
                   .step = step,
                   .amount = kind.hasMachines ? 0 : stored["amount"].number(),
                   .stored = index};
    }

    /// `before` is the object that the bar came from, if any.
    Value write(const Bar& bar, const Value& before) const {
        if (bar.stored && read(before, *bar.stored) == bar) {
            return before;
        }
        const SectionKind& kind = kindOf(bar.section);
        Value::Members members{
            {QStringLiteral("section"), kind.name()},
            {QStringLiteral("item"), plant_.itemOf(bar).id},
            {QStringLiteral("step"), kind.hasSteps ? Value(bar.step) : Value()},
            {QStringLiteral("machine"), kind.hasMachines ? plant_.site.machines[bar.machine].id : Value()},
            {QStringLiteral("amount"), kind.hasMachines ? Value() : bar.amount},
            {QStringLiteral("start_h"), bar.startH},
            {QStringLiteral("end_h"), bar.endH},
            {QStringLiteral("pinned"), bar.pinned ? Value(true) : Value()}};
        for (const Value::Member& member : before.members()) {
            if (std::ranges::find(members, member.first, &Value::Member::first) == members.end()) {
                members.push_back(member);
            }
        }
        return Value::object(std::move(members));
    }

private:
    const Plant& plant_;
    PerSection<QHash<QString, int>> itemIndex_;
};

Violation strayViolation(const Value& stored, const Site& site) {
    const Interval when{stored["start_h"].number(), stored["end_h"].number()};
    const QString item = stored["item"].text();
    return {sectionNamed(stored["section"].text()), item,
            Text::tr("The bar of %1 from %2 names an item, step or machine that does not exist. Delete the bar.")
                .arg(item, site.calendar.describe(when.fromH)),
            when};
}

} // namespace

bool Plan::covers(Section section) const {
    return solved[section] || std::ranges::find(bars, section, &Bar::section) != bars.end();
}

Bars Plan::barsOf(Section section) const {
    Bars own;
    std::ranges::copy_if(bars, std::back_inserter(own), [section](const Bar& bar) { return bar.section == section; });
    return own;
}

Plan readPlan(const Value& plan, const Plant& plant) {
    const BarCodec codec(plant);
    const Value& stored = plan["bars"];
    Plan read;
    read.bars.reserve(stored.size());
    for (int index = 0; index < stored.size(); ++index) {
        if (const std::optional<Bar> bar = codec.read(stored[index], index)) {
            read.bars.push_back(*bar);
        } else {
            read.strays.push_back(strayViolation(stored[index], plant.site));
        }
    }
    for (const Value& name : plan["solved"].items()) {
        if (const std::optional<Section> section = sectionNamed(name.text()); section && plant.has(*section)) {
            read.solved[*section] = true;
        }
    }
    return read;
}

Value withBars(const Value& project, const Plant& plant, const Bars& bars, const PerSection<bool>& solvedNow) {
    const BarCodec codec(plant);
    const Value& before = project["plan"]["bars"];
    Value::List written;
    written.reserve(bars.size());
    for (const Bar& bar : bars) {
        written.push_back(codec.write(bar, bar.stored ? before[*bar.stored] : Value()));
    }
    const bool anySolved = std::ranges::any_of(allSections, [&](Section section) { return solvedNow[section]; });
    for (int index = 0; index < before.size(); ++index) {
        const std::optional<Section> section = sectionNamed(before[index]["section"].text());
        const bool replaced =
            section && (plant.has(*section) ? solvedNow[*section] : anySolved) && !before[index]["pinned"].flag();
        if (!replaced && !codec.read(before[index], index)) {
            written.push_back(before[index]);
        }
    }
    Value changed = project.with({"plan", "bars"}, Value::list(std::move(written)));
    for (const Section section : allSections) {
        const Value::List& solved = changed["plan"]["solved"].items();
        if (solvedNow[section] && std::ranges::find(solved, Value(kindOf(section).name())) == solved.end()) {
            changed = changed.appended({"plan", "solved"}, kindOf(section).name());
        }
    }
    return changed;
}

} // namespace millplan
