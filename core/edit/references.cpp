#include "edit/references.h"

#include "plant/section.h"

#include <span>

namespace millplan {
namespace {

using Change = std::pair<Path, Value>;

/// `changes` are sorted and share their first `depth` steps.
Value applyChanges(const Value& value, std::span<const Change> changes, std::size_t depth) {
    if (changes.front().first.size() == depth) {
        return changes.front().second;
    }
    Value::List items = value.items();
    Value::Members members = value.members();
    while (!changes.empty()) {
        const PathStep& step = changes.front().first[depth];
        const auto end =
            std::ranges::find_if(changes, [&](const Change& change) { return change.first[depth] != step; });
        const auto own = changes.first(end - changes.begin());
        if (const auto* key = std::get_if<QString>(&step)) {
            if (const auto member = std::ranges::find(members, *key, &Value::Member::first); member != members.end()) {
                member->second = applyChanges(member->second, own, depth + 1);
            }
        } else if (const int index = std::get<int>(step); index < sizeOf(items)) {
            items[index] = applyChanges(items[index], own, depth + 1);
        }
        changes = changes.subspan(own.size());
    }
    std::erase_if(items, [](const Value& item) { return item.isAbsent(); });
    return value.isList() ? Value::list(std::move(items)) : Value::object(std::move(members));
}

} // namespace

std::vector<Path> barListsOf(const Value& project) {
    std::vector<Path> lists{{"plan", "bars"}};
    for (int baseline = 0; baseline < project["baselines"].size(); ++baseline) {
        lists.push_back({"baselines", baseline, "bars"});
    }
    return lists;
}

std::vector<Reference> referencesIn(const Value& project) {
    std::vector<Reference> references;
    Path top;
    walk(projectSchema(), project, top, [&references](const Field& field, const Value& value, const Path& path) {
        if (field.type == Field::Type::Reference && value.isText()) {
            references.push_back({path, field.idSpace, value.text(), field.isRequired && !field.key.isEmpty()});
        }
    });
    for (const Path& list : barListsOf(project)) {
        const Value& bars = project.at(list);
        for (int bar = 0; bar < bars.size(); ++bar) {
            if (const std::optional<Section> section = sectionNamed(bars[bar]["section"].text())) {
                references.push_back({list / bar / "item", kindOf(*section).itemSpace, bars[bar]["item"].text(), true});
            }
            if (bars[bar]["machine"].isText()) {
                references.push_back({list / bar / "machine", "machine", bars[bar]["machine"].text(), true});
            }
        }
    }
    return references;
}

Value withAll(const Value& value, std::vector<Change> changes) {
    std::ranges::sort(changes, {}, &Change::first);
    return changes.empty() ? value : applyChanges(value, changes, 0);
}

} // namespace millplan
