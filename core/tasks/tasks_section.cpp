#include "tasks/tasks_section.h"

#include "plant/section_rules.h"
#include "plant/text.h"
#include "tasks/tasks_model.h"

namespace millplan::tasks {
namespace {

Field tasksSchema() {
    using namespace fields;
    Field options =
        table("options", Text::tr("Options"), Text::tr("Option"),
              {machine(), duration("duration_h", Text::tr("Duration")).above(0).required().startsAs(1), powerKw(),
               number("cost", Text::tr("Cost"))
                   .unit("{currency}")
                   .byDefault(0)
                   .help(Text::tr("What the whole task costs on this machine, electricity aside."))})
            .required()
            .notEmpty()
            .help(Text::tr("The machines that can do this task, each with its own duration and power."));
    return entities("tasks", Text::tr("Tasks"), Text::tr("Task"), "task",
                    {releaseH(), dueH(),
                     flag("splittable", Text::tr("Splittable"))
                         .byDefault(true)
                         .help(Text::tr("Whether the task may be interrupted and go on later or on another machine.")),
                     std::move(options)})
        .help(Text::tr("Jobs that need one machine each. Millplan moves them to where electricity costs least."));
}

void checkTasks(const Value& section, Faults& faults) {
    for (int task = 0; task < section.size(); ++task) {
        checkMachinesOnce(section[task]["options"], {"tasks", task, "options"}, faults);
    }
}

std::shared_ptr<const SectionModel> readTasks(const Value& section, const Site& site) {
    return std::make_shared<TasksModel>(section, site);
}

} // namespace

SectionKind kind() {
    return {.section = Section::Tasks,
            .schema = tasksSchema(),
            .itemSpace = "task",
            .methods = {"auto", "three-phase"},
            .paysBill = true,
            .keepsPowerLimit = true,
            .check = checkTasks,
            .read = readTasks};
}

} // namespace millplan::tasks
