#include "tests/support/test.h"
#include "widgets/document_view.h"
#include "widgets/plots/gallery_view.h"
#include "widgets/plots/graph_view.h"
#include "widgets/plots/plot_view.h"
#include "widgets/section_bar.h"
#include "widgets/style/labels.h"
#include "widgets/tables/result_table_view.h"

#include <QLayout>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QScrollBar>
#include <QSignalSpy>
#include <QToolButton>

#include <memory>

namespace covaria::test {

class DocumentViewTest : public QObject {
    Q_OBJECT

    static XyPlot line(const QString& title) {
        return {.title = title, .series = {{{}, Hue::Blue, Stroke::Points, {0, 1}, {0, 1}}}};
    }

    static ResultTable names(const QString& title) {
        return {title, {{"Column", ResultTable::Format::Text}}, {{"Feed rate (t/h)"}, {"Nothing"}}};
    }

    static Document sections(const QStringList& headings) {
        Document document;
        for (const QString& heading : headings) {
            document.addText(QString("line\n").repeated(30));
            document.addHeading(heading);
        }
        document.addText(QString("line\n").repeated(60));
        return document;
    }

    void present(const Document& document) const {
        view_->setDocument(document);
        AWAIT(view_->complete());
        // The page is laid out in one turn, and resized in the next.
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    }

    QWidget* block(int place) const { return view_->widget()->layout()->itemAt(place)->widget(); }
    int blockCount() const { return view_->widget()->layout()->count() - 1; }

    QStringList plotsInSight() const {
        QStringList titles;
        for (const widgets::PlotView* plot : view_->findChildren<widgets::PlotView*>()) {
            if (plot->isVisible()) {
                titles << titleOf(plot->plot());
            }
        }
        return titles;
    }

    std::unique_ptr<widgets::DocumentView> view_;

private slots:
    void init() {
        view_ = std::make_unique<widgets::DocumentView>();
        view_->resize(800, 400);
        view_->show();
    }

    void cleanup() { view_.reset(); }

    void everyKindOfBlockStandsBelowTheLast() {
        present({"All",
                 {Heading{"Heading"}, Paragraph{Paragraph::Tone::Warning, "Careful"}, names("Table"),
                  PlotRow{{line("left"), line("right")}},
                  PlotRow{{GraphPlot{"graph", {{"a"}, {"b", 0.9, "b = a"}}, {{0, 1, 1}}}}},
                  PlotGallery{{line("small")}}}});
        QCOMPARE(blockCount(), 6);
        QVERIFY(block(0)->font().bold());
        QCOMPARE(block(1)->accessibleDescription(), "Warning");
        QCOMPARE(block(2)->findChild<widgets::ResultTableView*>()->model()->rowCount(), 2);
        QVERIFY(block(4)->findChild<widgets::GraphView*>());
        QVERIFY(qobject_cast<widgets::GalleryView*>(block(5)));
        QCOMPARE(plotsInSight(), (QStringList{"left", "right", "graph", "small"}));
        for (int place = 1; place < 6; ++place) {
            QCOMPARE_GT(block(place)->y(), block(place - 1)->geometry().bottom());
        }
    }

    void aBlockThatKeepsItsKindKeepsItsWidget() {
        present({{},
                 {Paragraph{.text = "one"}, PlotRow{{line("old")}}, Heading{"Heading"},
                  Paragraph{.text = "last"}}});
        const QPointer<QWidget> paragraph = block(0);
        const QPointer<QWidget> plots = block(1);
        present({{}, {Paragraph{.text = "two"}, PlotRow{{line("new")}}, Paragraph{.text = "plain"}}});
        QCOMPARE(blockCount(), 3);
        QVERIFY(block(0) == paragraph && block(1) == plots);
        QCOMPARE(block(0)->property("text"), "two");
        QCOMPARE(plotsInSight(), QStringList{"new"});
        QVERIFY(!block(2)->font().bold());
        QVERIFY(view_->headings().isEmpty());
    }

    void aNewDocumentReplacesOneThatIsStillAppearing() {
        view_->setDocument({{}, std::vector<Block>(500, names("Long"))});
        QVERIFY(!view_->complete());
        present({{}, {Paragraph{.text = "short"}}});
        QCOMPARE(blockCount(), 1);
        QVERIFY(!view_->findChild<widgets::ResultTableView*>());
    }

    void anOfferIsAButtonThatMayReplaceItsOwnPage() {
        present({{}, {Paragraph{.text = "A copy.", .offer = Offer{"Drop R&D", "exclude", "R&D", true}}}});
        Offer taken;
        connect(view_.get(), &widgets::DocumentView::offerTaken, this, [&](const Offer& offer) {
            taken = offer;
            view_->setDocument({});
        });
        auto* button = view_->findChild<QPushButton*>("offer");
        QCOMPARE(button->text(), "Drop R&&D");
        QTest::mouseClick(button, Qt::LeftButton);
        AWAIT_EQUAL(taken.line, "R&D");
        QVERIFY(taken.removes && taken.key == "exclude");
        QCOMPARE(blockCount(), 0);
    }

    void markupInNamesStaysText() {
        const QString name = "<h1>Heat</h1>";
        present({{},
                 {Heading{name}, Paragraph{Paragraph::Tone::Finding, name},
                  Paragraph{Paragraph::Tone::Note, name}, names(name)}});
        const QList<QLabel*> labels = view_->findChildren<QLabel*>();
        QCOMPARE(labels.size(), 4);
        for (const QLabel* label : labels) {
            QCOMPARE(label->text(), name);
            QCOMPARE(label->textFormat(), Qt::PlainText);
        }
    }

    void aLongNameDoesNotWidenThePage() {
        const QString name(400, u'W');
        present({{}, {Heading{name}, Paragraph{.text = name}, names(name), PlotRow{{line(name)}}}});
        QCOMPARE(view_->widget()->width(), view_->viewport()->width());
    }

    void aClickOnANameGivesTheLongestThatFits() {
        view_->links().setNames({"Feed", "Feed rate"});
        present({{}, {names("Table")}});
        const QSignalSpy clicked(&view_->links(), &widgets::NameLinks::clicked);
        const auto* table = view_->findChild<widgets::ResultTableView*>();
        for (const int row : {0, 1}) {
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                              table->visualRect(table->model()->index(row, 0)).center());
        }
        QCOMPARE(clicked, QList<QVariantList>{{"Feed rate"}});
    }

    void aGalleryTurnsItsPagesAndFindsTheShortestNameFirst() {
        present({{}, {PlotGallery{{line("x10"), line("x2"), line("x3"), line("x1")}}}});
        auto* next = view_->findChild<QToolButton*>("galleryNext");
        QCOMPARE(plotsInSight(), (QStringList{"x10", "x2", "x3"}));
        QTest::mouseClick(next, Qt::LeftButton);
        QCOMPARE(plotsInSight(), QStringList{"x1"});
        QVERIFY(!next->isEnabled());
        QTest::keyClicks(view_->findChild<QLineEdit*>("gallerySearch"), "X1");
        QCOMPARE(plotsInSight(), (QStringList{"x1", "x10"}));
    }

    void theSectionBarListsTwoHeadingsOrMore() {
        const widgets::SectionBar bar(*view_);
        present(sections({"Only"}));
        QVERIFY(bar.isHidden());
        present(sections({"R&D", "Second"}));
        QVERIFY(!bar.isHidden());
        QCOMPARE((QStringList{bar.tabText(0), bar.tabText(1), bar.tabText(2)}),
                 (QStringList{"Summary", "R&&D", "Second"}));
        QCOMPARE(bar.count(), 3);
    }

    void theSectionBarAndThePageFollowEachOther() {
        widgets::SectionBar bar(*view_);
        present(sections({"One", "Two", "Three"}));
        QScrollBar* scroll = view_->verticalScrollBar();
        QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(2).center());
        QCOMPARE(block(3)->mapTo(view_->viewport(), QPoint()).y(), 0);
        scroll->setValue(block(1)->y() + 100);
        QCOMPARE(bar.currentIndex(), 1);
        QCOMPARE(scroll->value(), block(1)->y() + 100);
        QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(1).center());
        QCOMPARE(scroll->value(), block(1)->y());
        scroll->setValue(0);
        QCOMPARE(bar.currentIndex(), 0);
    }
};

COVARIA_TEST(DocumentViewTest)

}  // namespace covaria::test

#include "document_view_test.moc"
