// The table of sections: the only place in the model library that knows all five.

#include "campaigns/campaigns_section.h"
#include "plant/language.h"
#include "plant/section.h"
#include "resource/resource_section.h"
#include "rolls/rolls_section.h"
#include "storage/storage_section.h"
#include "tasks/tasks_section.h"

#include <mutex>

namespace millplan {

namespace {

std::vector<SectionKind> describeSections() {
    return {
        tasks::kind(), rolls::kind(), storage::kind(), campaigns::kind(), resource::kind(),
    };
}

} // namespace

const std::vector<SectionKind>& sectionKinds() {
    // One table for each language, since a report may be in another than the window.
    static std::array<std::vector<SectionKind>, languageCount> tables;
    static std::array<std::once_flag, languageCount> made;
    const int language = LanguageScope::currentIndex();
    std::call_once(made[language], [language] { tables[language] = describeSections(); });
    return tables[language];
}

const SectionKind& kindOf(Section section) {
    return sectionKinds()[static_cast<int>(section)];
}

std::optional<Section> sectionNamed(const QString& name) {
    for (const SectionKind& kind : sectionKinds()) {
        if (kind.name() == name) {
            return kind.section;
        }
    }
    return std::nullopt;
}

} // namespace millplan
