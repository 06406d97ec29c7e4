#include "tests/support/support.h"
#include "ui/campaigns/campaigns_tools.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QPushButton>
#include <QTableView>
#include <QTest>

using namespace millplan;
using namespace millplan::testing;

class TestDailyAmountsView : public QObject {
    Q_OBJECT

    QString cell(int column, int role = Qt::DisplayRole) const {
        return table_->model()->index(0, column).data(role).toString();
    }

    std::unique_ptr<Document> document_;
    std::unique_ptr<QWidget> view_;
    QTableView* table_ = nullptr;

private slots:
    /// Two days with 48 and 30 planned; campaigns of 24 and 18 on the first.
    void init() {
        document_ = std::make_unique<Document>();
        document_->reset(loadFromSource("tests/fixtures/v1/campaigns.millplan")
                             .with({"calendar", "periods"}, 48)
                             .with({"campaigns", "recipes", 0, "name"}, "=<b>x</b>")
                             .with({"campaigns", "recipes", 0, "daily_plan", 1}, 30));
        view_.reset(campaigns::tools({*document_, nullptr, {}, {}, {}}).tabs.at(0).widget);
        table_ = view_->findChild<QTableView*>();
        new QAbstractItemModelTester(table_->model(), view_.get());
        view_->show();
        QVERIFY(QTest::qWaitForWindowExposed(view_.get()));
    }
    void cleanup() { view_.reset(); }

    void showsEachDayAndTheTotal() {
        QCOMPARE(QStringList({cell(0), cell(1), cell(2)}), QStringList({"42 / 78", "42 / 48", "0 / 30"}));
        QCOMPARE(table_->model()->headerData(2, Qt::Horizontal).toString(), QString("Tue 13 Jan"));
        VERIFY_CONTAINS(cell(1, Qt::ToolTipRole), "6 t behind the plan");
        VERIFY_CONTAINS(cell(1, Qt::ToolTipRole), "&lt;b&gt;x");
    }

    void followsADrag() {
        Bars bars = document_->schedule()->plan.bars;
        bars[1].startH += 7;
        bars[1].endH += 7;
        document_->previewBars(bars);
        QCOMPARE(QStringList({cell(1), cell(2)}), QStringList({"30 / 48", "12 / 30"}));
        document_->endPreview();
        QCOMPARE(cell(2), QString("0 / 30"));
    }

    void showsRunningTotals() {
        QTest::keyClick(view_->findChild<QCheckBox*>(), Qt::Key_Space);
        QCOMPARE(cell(2), QString("42 / 78"));
    }

    void copiesForASpreadsheet() {
        QTest::mouseClick(view_->findChild<QPushButton*>(), Qt::LeftButton);
        VERIFY_CONTAINS(QApplication::clipboard()->text(),
                        "\nPlanned: =<b>x</b> (t)\t78\t48\t30\nAchieved: =<b>x</b> (t)\t42\t42\t0\n");
    }

    void emptiesWhenTheSectionGoes() {
        document_->edit("Remove", document_->project().with({"campaigns"}, {}).with({"plan"}, {}));
        QCOMPARE(table_->model()->rowCount(), 0);
    }
};

QTEST_MAIN(TestDailyAmountsView)
#include "test_daily_amounts_view.moc"
