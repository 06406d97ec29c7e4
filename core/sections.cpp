// The table of sections: the only place in the model library that knows all five.

#include "plant/language.h"
#include "plant/section.h"
#include "tasks/tasks_section.h"
#ifdef HAS_ROLLS_SECTION
#include "rolls/rolls_section.h"
#endif
#ifdef HAS_STORAGE_SECTION
#include "storage/storage_section.h"
#endif
#ifdef HAS_CAMPAIGNS_SECTION
#include "campaigns/campaigns_section.h"
#endif
#ifdef HAS_RESOURCE_SECTION
#include "resource/resource_section.h"
#endif

#include <mutex>

namespace millplan {

namespace {

std::vector<SectionKind> describeSections() {
    [[maybe_unused]] const auto unread = [](Section section, const char* key) {
        return SectionKind{section, fields::object(key, key, {}), {}, {"auto"}};
    };
    return {
        tasks::kind(),
#ifdef HAS_ROLLS_SECTION
        rolls::kind(),
#else
        unread(Section::Rolls, "rolls"),
#endif
#ifdef HAS_STORAGE_SECTION
        storage::kind(),
#else
        unread(Section::Storage, "storage"),
#endif
#ifdef HAS_CAMPAIGNS_SECTION
        campaigns::kind(),
#else
        unread(Section::Campaigns, "campaigns"),
#endif
#ifdef HAS_RESOURCE_SECTION
        resource::kind(),
#else
        unread(Section::Resource, "resource"),
#endif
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
