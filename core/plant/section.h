#pragma once

#include "plant/site.h"

namespace millplan {

/// What bars belong to: a task, roll job, product, recipe or operation.
struct Item {
    QString id;
    QString name; ///< the id where it has none
    Path path;    ///< in the project
    std::optional<double> releaseH{};
    std::optional<double> dueH{};
    QString group{}; ///< rows of one group stand together, e.g. a complex's operations
};

/// A broken rule, or the reason why no plan exists. `message` is a whole sentence with item, time and amount.
struct Violation {
    std::optional<Section> section; ///< none for the site as a whole
    QString item;                   ///< an id: of an item, a machine or a material
    QString message;
    std::optional<Interval> when{};
    std::vector<int> bars{}; ///< indices into the bars that were evaluated
};

/// A store's level over the horizon.
struct LevelTrace {
    QString id;
    QString name;
    QString unit;
    Path path; ///< of the object that holds `min` and `max`
    double min = 0;
    double max = 0;
    std::vector<double> levels; ///< at each period border: periods + 1 values
};

/// Everything that follows from one section's bars.
struct SectionEvaluation {
    double objective = 0; ///< without the bill, which is added for a section that `paysBill`
    std::vector<Violation> violations;
    std::vector<LevelTrace> levels;
    std::vector<double> itemFigures; ///< per item, if any: its share done or its slack; see `describeItem`
    std::vector<int> criticalBars;   ///< the chain that sets the objective, if the section has one
};

/// How a bar is shown.
struct BarLook {
    QString label;       ///< on the bar
    QStringList details; ///< further lines of its tooltip and of the work list
    double setupH = 0;   ///< the leading part that is set-up
};

/// What the planner's hand may do to a bar.
struct BarRules {
    bool wholePeriods = false; ///< starts and ends on period borders
    bool resizable = true;
    bool splittable = true;
};

/// A step function's value from `fromH` until the next step.
struct SupplyStep {
    double fromH = 0;
    double amount = 0;
};

/// One section of a valid project, immutable. Window, charts and report know the sections only through this.
class SectionModel {
public:
    virtual ~SectionModel() = default;

    virtual const std::vector<Item>& items() const = 0;
    /// The machines it can use, ascending.
    virtual std::vector<int> machines() const = 0;

    /// What the bar draws for its whole length. Any bar with a valid item, step and machine may be asked.
    virtual double powerKw(const Bar& bar) const = 0;
    /// Judges this section's bars, given in any order. The rules common to all sections are checked elsewhere:
    /// the horizon, downtime, two bars on a machine at once, the power limit. Runs on every frame of a drag.
    virtual SectionEvaluation evaluate(const Site& site, std::span<const Bar> bars) const = 0;

    /// "Smallest slack: 11 h 30 min".
    virtual QString describeObjective(const Site& site, double objective) const = 0;
    /// An item's entry in `itemFigures` in a few words: "80 % done".
    virtual QString describeItem(int /*item*/, double /*figure*/) const { return {}; }
    virtual BarLook look(const Site& site, const Bar& bar) const = 0;

    virtual BarRules rules(const Bar& bar) const = 0;
    /// The bar's length when moved to `machine`, doing the same work; nothing if it cannot run there.
    virtual std::optional<double> lengthOn(const Bar& bar, int machine) const = 0;
    /// Bars that the planner can place by hand: what is still unplanned or, where work has no fixed amount, one
    /// typical bar for each item. Each is on a fit machine and starts as early as its item may.
    virtual Bars placeable(const Site& site, std::span<const Bar> bars) const = 0;
    /// How many steps the item's bars may name.
    virtual int stepCount(int /*item*/) const { return 1; }

    /// The plan of someone who ignores the tariff, to measure savings against; nothing if the section has none.
    virtual std::optional<Bars> asSoonAsPossible(const Site& /*site*/) const { return std::nullopt; }
    /// In a section whose bars hold amounts: the units on hand.
    virtual std::vector<SupplyStep> supply() const { return {}; }
};

/// One of the five kinds of work: its part of the file, and how to check and read it.
struct SectionKind {
    Section section;
    Field schema;        ///< its `key` is the section's name and its `label` the title
    QString itemSpace;   ///< the id space of its items
    QStringList methods; ///< for `--method`, "auto" first
    bool maximises = false;
    bool paysBill = false;        ///< its objective includes the site's whole bill
    bool keepsPowerLimit = false; ///< it plans within `site.max_kw`, so it is planned after those that do not
    bool hasMachines = true;      ///< else bars hold an `amount` and have no machine
    bool hasSteps = false;        ///< bars name a `step`
    /// What the schema cannot say. Called on faulty input too, so that all faults are found at once.
    void (*check)(const Value& section, Faults& faults) = nullptr;
    /// Called on faultless input only.
    std::shared_ptr<const SectionModel> (*read)(const Value& section, const Site& site) = nullptr;

    const QString& name() const { return schema.key; }
    const QString& title() const { return schema.label; }
};

/// The table of sections, in the order of `Section`.
const std::vector<SectionKind>& sectionKinds();
const SectionKind& kindOf(Section section);
std::optional<Section> sectionNamed(const QString& name);

} // namespace millplan
