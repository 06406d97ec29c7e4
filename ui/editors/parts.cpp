#include "ui/editors/parts.h"

namespace millplan {

const std::vector<Part>& parts() {
    static const std::vector<Part> all = [] {
        std::vector<Part> list;
        const auto add = [&list](const QString& key, Part::Group group) {
            list.push_back({key, projectSchema().child(key)->label, group, sectionNamed(key)});
        };
        for (const char* key : {"calendar", "site", "machines", "tariffs"}) {
            add(key, Part::Group::Plant);
        }
        for (const SectionKind& kind : sectionKinds()) {
            add(kind.name(), Part::Group::Work);
        }
        add("plan", Part::Group::Plan);
        add("baselines", Part::Group::Plan);
        return list;
    }();
    return all;
}

QString partShowing(const Path& path) {
    const QString* key = path.empty() ? nullptr : std::get_if<QString>(&path.front());
    return key != nullptr && std::ranges::find(parts(), *key, &Part::key) != parts().end() ? *key : "site";
}

} // namespace millplan
