#include "io/json_text.h"
#include "tests/support/support.h"
#include "ui/document/document.h"

#include <QSignalSpy>
#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

Value onePlannedTask() {
    return project(4, 60, R"('machines': [{'id': 'M'}], 'tariffs': [{'id': 't', 'spot_per_kwh': [1, 2, 3, 4]}],
        'tasks': [{'id': 'T', 'options': [{'machine': 'M', 'duration_h': 1, 'power_kw': 10}]}],
        'plan': {'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'M', 'start_h': 0, 'end_h': 1, 'order': 77}]})");
}

Bars movedTo(const Document& document, double startH) {
    Bars bars = document.schedule()->plan.bars;
    bars[0].startH = startH;
    bars[0].endH = startH + 1;
    return bars;
}

} // namespace

class TestDocument : public QObject {
    Q_OBJECT
private slots:
    void undoAfterOpeningChangesNothing() {
        Document document;
        document.reset(onePlannedTask());
        for (int step = 0; step < 10; ++step) {
            document.undoStack().undo();
        }
        QCOMPARE(readableJson(document.project()), readableJson(onePlannedTask()));
        QVERIFY(!document.isModified());
    }

    void previewLeavesTheProjectAlone() {
        Document document;
        document.reset(onePlannedTask());
        document.previewBars(movedTo(document, 2));
        COMPARE_NEAR(document.shown()->evaluation.bill.total, 30);
        COMPARE_NEAR(document.schedule()->evaluation.bill.total, 10);
        QVERIFY(!document.isModified());
        document.endPreview();
        COMPARE_NEAR(document.shown()->evaluation.bill.total, 10);
    }

    void nudgesMergeAndKeepUnknownKeys() {
        Document document;
        document.reset(onePlannedTask());
        const Plant* plant = document.schedule()->plant.get();
        document.select({0});
        document.editBars("Nudge", movedTo(document, 1), "nudge");
        document.editBars("Nudge", movedTo(document, 3), "nudge");
        QCOMPARE(document.undoStack().count(), 1);
        QCOMPARE(document.project()["plan"]["bars"][0]["order"].integer(), 77);
        QCOMPARE(document.schedule()->plant.get(), plant);
        QCOMPARE(document.selection(), std::vector{0});
        COMPARE_NEAR(document.schedule()->evaluation.bill.total, 40);
        document.undoStack().undo();
        QVERIFY(document.project() == onePlannedTask());
    }

    void aFaultKeepsTheLastSoundSchedule() {
        Document document;
        document.reset(onePlannedTask());
        document.edit("Edit", document.project().with({"tasks", 0, "options", 0, "duration_h"}, -1));
        QVERIFY(!document.isSound());
        QCOMPARE(std::ranges::count(document.faults(), false, &Fault::warning), 1);
        QCOMPARE(document.schedule()->plan.bars.size(), 1U);
        document.undoStack().undo();
        QVERIFY(document.isSound());
    }
};

QTEST_MAIN(TestDocument)
#include "test_document.moc"
