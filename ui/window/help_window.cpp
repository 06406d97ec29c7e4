#include "ui/window/help_window.h"

#include "plant/text.h"

#include <QBoxLayout>
#include <QDialog>
#include <QMessageBox>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolBar>

namespace millplan {
namespace {

class ManualBrowser : public QTextBrowser {
public:
    /// Screenshots are shrunk to the page, smoothly; Markdown has no way to ask for that.
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) {
            return resource;
        }
        QImage image = QImage::fromData(resource.toByteArray());
        const double scale = std::max(1.0, image.width() / (viewport()->width() - 70.0));
        if (scale > devicePixelRatioF()) {
            image = image.scaledToWidth(static_cast<int>(image.width() * devicePixelRatioF() / scale),
                                        Qt::SmoothTransformation);
        }
        image.setDevicePixelRatio(std::min(scale, devicePixelRatioF()));
        return image;
    }

    /// Qt sets Markdown tight, and gives tables double rules.
    void loosenLayout() {
        QTextCursor edit(document());
        edit.beginEditBlock();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
                format.setTopMargin(format.headingLevel() > 1 ? 20 : 0);
                format.setBottomMargin(8);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorder(1);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setBorderBrush(palette().mid());
                format.setCellSpacing(0);
                format.setCellPadding(5);
                format.setTopMargin(6);
                format.setBottomMargin(10);
                table->setFormat(format);
            }
        }
        edit.endEditBlock();
    }
};

QUrl manualUrl(const QString& page) {
    return {"qrc:/docs/" + page};
}

} // namespace

void showManual(const QString& page, QWidget* parent) {
    auto* window = parent->findChild<QDialog*>("manual");
    if (window == nullptr) {
        window = new QDialog(parent);
        window->setObjectName("manual");
        window->setWindowTitle(Text::tr("Millplan manual"));
        auto* browser = new ManualBrowser;
        browser->setAccessibleName(window->windowTitle());
        QObject::connect(browser, &QTextBrowser::sourceChanged, browser, &ManualBrowser::loosenLayout);
        browser->setOpenExternalLinks(true);
        browser->document()->setDocumentMargin(20);
        auto* tools = new QToolBar;
        QAction* back = tools->addAction(Text::tr("Back"), QKeySequence::Back, browser, &QTextBrowser::backward);
        back->setEnabled(false);
        QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
        tools->addAction(Text::tr("Contents"), browser, [browser] { browser->setSource(manualUrl("README.md")); });
        auto* layout = new QVBoxLayout(window);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(tools);
        layout->addWidget(browser);
        window->resize(900, 680);
    }
    window->show();
    window->findChild<QTextBrowser*>()->setSource(manualUrl(page));
    window->raise();
    window->activateWindow();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, Text::tr("About Millplan"),
        Text::tr("<h3>Millplan %1</h3><p>Schedules production against the electricity tariff.</p>"
                 "<p>Its source is under the MIT licence. This program uses Qt and QCustomPlot, and so is "
                 "distributed under the GPL, version 3. Its solver, a program of its own, uses COIN-OR CLP "
                 "and CBC, under the Eclipse Public License.</p>")
            .arg(MILLPLAN_VERSION));
}

} // namespace millplan
