#include "campaigns/daily_amounts.h"
#include "tests/support/support.h"

#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

/// A kettle whose rate is set by its input: 6 t/h of fat at 1.5 t a unit is 4 t of soap an hour.
Value kettle(int periods = 12, int periodMinutes = 60) {
    return project(periods, periodMinutes, R"(
        'machines': [{'id': 'kettle'}, {'id': 'other'}],
        'tariffs': [{'id': 't', 'zones': [{'id': 'night', 'price_per_kwh': 0.5, 'when': [{'to': '02:00'}]},
                                          {'id': 'day', 'price_per_kwh': 1}]}],
        'campaigns': {
            'materials': [{'id': 'fat', 'unit': 'kg', 'initial': 30, 'max': 100},
                          {'id': 'soap', 'unit': 't', 'initial': 20, 'min': 2, 'max': 40, 'flow_per_h': -0.5}],
            'recipes': [{'id': 'boil', 'machine': 'kettle', 'setup_h': 1.2, 'setup_cost': 100, 'power_kw': 10,
                         'min_batch': 8, 'max_batch': 16, 'daily_plan': [24, 48],
                         'streams': [{'material': 'fat', 'per_unit': -1.5, 'max_per_h': 6},
                                     {'material': 'soap', 'per_unit': 1, 'max_per_h': 5}]}]})");
}

Value withCampaign(const Value& project, double startH, double endH, const char* machine = "kettle") {
    return project.appended(
        {"plan", "bars"},
        Value::object(
            {{"section", "campaigns"}, {"item", "boil"}, {"machine", machine}, {"start_h", startH}, {"end_h", endH}}));
}

QString violationsOf(const Value& project) {
    return messagesOf(scheduleOf(project).evaluation.violations);
}

const campaigns::CampaignsModel& modelOf(const Schedule& schedule) {
    return static_cast<const campaigns::CampaignsModel&>(schedule.plant->model(Section::Campaigns));
}

const Path boil{"campaigns", "recipes", 0};

} // namespace

class TestCampaignsModel : public QObject {
    Q_OBJECT
private slots:
    void levelsCostAndPowerFollowFromTheBars() {
        const Schedule schedule = scheduleOf(withCampaign(kettle(), 1, 6));
        QCOMPARE(messagesOf(schedule.evaluation.violations), QString());
        const SectionEvaluation& section = *schedule.evaluation.sections[Section::Campaigns];
        COMPARE_NEAR(section.objective, 100 + 10 * (0.5 + 4));
        COMPARE_NEAR(section.itemFigures[0], 12);
        // The plan brings 1.5 of fat and takes 1 of soap an hour; the set-up lasts until hour 3.
        COMPARE_NEAR(section.levels[0].levels[3], 34.5);
        COMPARE_NEAR(section.levels[0].levels[6], 39 - 18);
        COMPARE_NEAR(section.levels[1].levels[3], 15.5);
        COMPARE_NEAR(section.levels[1].levels[12], 20 - 18 + 12);
        COMPARE_NEAR(schedule.evaluation.powerKw[1], 10);
        COMPARE_NEAR(schedule.evaluation.powerKw[6], 0);
    }

    void batchesKeepTheirLimits() {
        VERIFY_CONTAINS(violationsOf(withCampaign(kettle(), 1, 3)), "before anything flows");
        VERIFY_CONTAINS(violationsOf(withCampaign(kettle(), 1, 4)), "makes 4 t, less than the smallest batch of 8 t");
        VERIFY_CONTAINS(violationsOf(withCampaign(kettle(), 1, 8)), "makes 20 t, more than the largest batch of 16 t");
        QCOMPARE(violationsOf(withCampaign(kettle(), 1, 5)), QString());
        QCOMPARE(violationsOf(withCampaign(kettle(), 1, 7)), QString());
    }

    void theLastCampaignMayBeShort() { QCOMPARE(violationsOf(withCampaign(kettle(), 9, 12)), QString()); }

    void barsKeepToTheirDepartmentAndToPeriods() {
        VERIFY_CONTAINS(violationsOf(withCampaign(kettle(), 1, 6, "other")), "other");
        VERIFY_CONTAINS(violationsOf(withCampaign(kettle(), 1.25, 6)), "boil");
    }

    void aStoreThatRunsDryIsNamed() { VERIFY_CONTAINS(violationsOf(withCampaign(kettle(24), 1, 5)), "soap"); }

    void aBarShowsItsSetUpAndBatch() {
        const Schedule schedule = scheduleOf(withCampaign(kettle(48, 15), 1, 5));
        const BarLook look = modelOf(schedule).look(schedule.plant->site, schedule.plan.bars[0]);
        COMPARE_NEAR(look.setupH, 1.25);
        QCOMPARE(look.label, QString("boil · 11 t"));
        QVERIFY(look.details.contains("Uses 16.5 kg of fat"));
    }

    void amountsAreSplitAtTheDayBorder() {
        const Schedule schedule = scheduleOf(withCampaign(kettle(36), 21, 27));
        const Site& site = schedule.plant->site;
        QCOMPARE(campaigns::plannedPerDay(modelOf(schedule).recipes()[0], site.calendar), (std::vector{24.0, 24.0}));
        QCOMPARE(campaigns::achievedPerDay(modelOf(schedule), site, schedule.plan.bars)[0], (std::vector{4.0, 12.0}));
    }

    void aPlaceableCampaignIsAllowed() {
        const Schedule schedule = scheduleOf(kettle());
        const Bars bars = modelOf(schedule).placeable(schedule.plant->site, {});
        QCOMPARE(sizeOf(bars), 1);
        QCOMPARE(messagesOf(modelOf(schedule).evaluate(schedule.plant->site, bars).violations), QString());
        QVERIFY(!modelOf(schedule).lengthOn(bars[0], 1));
    }

    void aMaterialNamedTwiceMovesByTheSum() {
        const Value recovered = kettle().appended(boil / "streams", json("{'material': 'fat', 'per_unit': 0.5}"));
        const Schedule schedule = scheduleOf(withCampaign(recovered, 1, 6));
        COMPARE_NEAR(schedule.evaluation.sections[Section::Campaigns]->levels[0].levels[12], 30 + 12 - 12);
    }

    void faultsAreFoundAtOnce() {
        const QString errors = errorsOf(kettle()
                                            .with(boil / "min_batch", 20)
                                            .with(boil / "streams" / 0 / "per_unit", 0)
                                            .with(boil / "streams" / 1 / "material", "sope")
                                            .with({"campaigns", "materials", 1, "min"}, 50));
        VERIFY_CONTAINS(errors, "The smallest batch, 20, is above the largest, 16");
        VERIFY_CONTAINS(errors, "moves nothing");
        VERIFY_CONTAINS(errors, "sope");
        VERIFY_CONTAINS(errors, "materials[1]");
        const Value unlimited = kettle().with(boil / "streams", json("[{'material': 'soap', 'per_unit': 1}]"));
        VERIFY_CONTAINS(errorsOf(unlimited), "Nothing limits this recipe's rate");
    }
};

QTEST_GUILESS_MAIN(TestCampaignsModel)
#include "test_campaigns_model.moc"
