#include "tests/support/test.h"
#include "widgets/forms/options_form.h"
#include "widgets/forms/typed_numbers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTextDocumentFragment>
#include <QToolButton>

#include <memory>

namespace covaria::test {

class OptionsFormTest : public QObject {
    Q_OBJECT

    static OptionSpecs everyKind() {
        return {OptionSpec::flag("scale", "Scale", "Keeps <b>units</b> out", true),
                OptionSpec::integer("folds", "Folds", {}, 5, 2, 20),
                OptionSpec::integer("groups", "Groups", {}, {}, 1, 9),
                OptionSpec::choice("method", "Method", {}, {{"ols", "Least squares"}, {"ridge", "Ridge"}}),
                OptionSpec::number("penalty", "Penalty", {}, 0.5, 0, 1).when("method", {"ridge"}),
                OptionSpec::flag("path", "Path", {}).when("scale", {"true"}),
                OptionSpec::integer("steps", "Steps", {}, 10, 1, 99).when("path", {"true"}),
                OptionSpec::several("parts", "Parts", {}, {{"fit", "Fit"}, {"plots", "Plots"}}, {"fit"}),
                OptionSpec::column("lot", "Lot", {}),
                OptionSpec::columns("keep", "Keep", {}),
                OptionSpec::text("mark", "Mark", {}, {{"\t", "Tab"}}),
                OptionSpec::text("title", "Title", {}),
                OptionSpec::texts("rules", "Rules", {}),
                OptionSpec::file("other", "Other", {}),
                seedOption()};
    }

    void open(const QVariantMap& given = {}) {
        form_ = std::make_unique<widgets::OptionsForm>(Settings(everyKind(), given),
                                                       QStringList{"Heat", "Feed rate", "<i>Lot</i>"});
        form_->show();
    }

    template <typename Editor = QWidget>
    Editor* field(const char* key) const {
        return form_->findChild<Editor*>(key);
    }

    void retype(const char* key, const QString& text) const {
        QTest::keyClick(field(key), Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(field(key), Qt::Key_Delete);
        QTest::keyClicks(field(key), text);
    }

    void press(const char* key, Qt::Key pressed) const { QTest::keyClick(field(key), pressed); }
    QVariantMap given() const { return form_->settings().given(); }
    QString refusal() const {
        return errorOf<UsageError>([this] { form_->settings(); });
    }

    std::unique_ptr<widgets::OptionsForm> form_;

private slots:
    void init() { open(); }
    void cleanup() { form_.reset(); }

    void eachKindOfFieldGivesItsValue() {
        QVERIFY(given().isEmpty());
        const QSignalSpy changes(form_.get(), &widgets::OptionsForm::changed);
        press("scale", Qt::Key_Space);
        QCOMPARE(changes, QList<QVariantList>{{"scale"}});
        press("folds", Qt::Key_Up);
        press("method", Qt::Key_Down);
        retype("penalty", "0.25");
        press("plots", Qt::Key_Space);
        press("lot", Qt::Key_End);
        auto* names = field("keep")->findChild<QListWidget*>();
        names->setCurrentRow(1);
        QTest::keyClick(names, Qt::Key_Space);
        retype("mark", "Tab");
        retype("title", "Coil 7");
        field<QPlainTextEdit>("rules")->setPlainText("a = b\n\nc = d\n");
        retype("other", "lab.csv");
        QCOMPARE(given(), (QVariantMap{{"scale", false},
                                       {"folds", 6},
                                       {"method", "ridge"},
                                       {"penalty", 0.25},
                                       {"parts", QStringList{"fit", "plots"}},
                                       {"lot", "<i>Lot</i>"},
                                       {"keep", QStringList{"Feed rate"}},
                                       {"mark", "\t"},
                                       {"title", "Coil 7"},
                                       {"rules", QStringList{"a = b", "c = d"}},
                                       {"other", "lab.csv"}}));
    }

    void givenValuesAreShown() {
        open({{"scale", false},
              {"groups", 3},
              {"method", "ridge"},
              {"penalty", 0.125},
              {"parts", "plots"},
              {"lot", "Gone"},
              {"keep", "Heat"},
              {"mark", "\t"},
              {"rules", QStringList{"a", "b"}}});
        QVERIFY(!field<QCheckBox>("scale")->isChecked());
        QCOMPARE(field<QSpinBox>("groups")->value(), 3);
        QCOMPARE(field<QComboBox>("method")->currentText(), "Ridge");
        QCOMPARE(field<QLineEdit>("penalty")->text(), "0.125");
        QVERIFY(field<QCheckBox>("plots")->isChecked() && !field<QCheckBox>("fit")->isChecked());
        QCOMPARE(field<QComboBox>("lot")->currentText(), "Gone");
        QCOMPARE(field("keep")->findChild<QListWidget*>()->item(0)->checkState(), Qt::Checked);
        QCOMPARE(field<QComboBox>("mark")->currentText(), "Tab");
        QCOMPARE(field<QPlainTextEdit>("rules")->toPlainText(), "a\nb");
    }

    void aValueThatGoesBackToItsDefaultIsNotGiven() {
        for (const char* key : {"folds", "groups"}) {
            press(key, Qt::Key_Up);
            QCOMPARE(given().keys(), QStringList{key});
            press(key, Qt::Key_Down);
            QVERIFY(given().isEmpty());
        }
    }

    void anAutomaticFieldSaysWhatWasDecided() {
        QCOMPARE(field<QSpinBox>("groups")->text(), "automatic");
        form_->setGuesses({{"groups", 4}, {"lot", "Heat"}, {"mark", "\t"}});
        QCOMPARE(field<QSpinBox>("groups")->text(), "auto: 4");
        QCOMPARE(field<QComboBox>("lot")->currentText(), "auto: Heat");
        QCOMPARE(field<QComboBox>("mark")->lineEdit()->placeholderText(), "auto: Tab");
        QVERIFY(given().isEmpty());
    }

    void aFieldCountsOnlyWhileItsConditionsHold() {
        QVERIFY(!field("steps")->isVisible());
        press("path", Qt::Key_Space);
        QVERIFY(field("steps")->isVisible());
        press("steps", Qt::Key_Up);
        press("scale", Qt::Key_Space);
        QVERIFY(!field("path")->isVisible() && !field("steps")->isVisible());
        QCOMPARE(given().keys(), QStringList{"scale"});
        press("scale", Qt::Key_Space);
        QCOMPARE(given(), (QVariantMap{{"path", true}, {"steps", 11}}));
    }

    void aFaultyFieldIsRefusedUntilItIsMendedOrOutOfSight() {
        press("method", Qt::Key_Down);
        for (const char* text : {"1.5", "-1", "abc", "nan", "0.2x"}) {
            retype("penalty", text);
            CHECK_CONTAINS(refusal(), "Penalty (--penalty) must be a number from 0 to 1");
        }
        QCOMPARE(form_->validSettings().number("penalty"), 0.2);
        press("method", Qt::Key_Up);
        QCOMPARE(refusal(), "");
        press("method", Qt::Key_Down);
        retype("penalty", "");
        QCOMPARE(form_->settings().number("penalty"), 0.5);
        press("fit", Qt::Key_Space);
        CHECK_CONTAINS(refusal(), "needs at least one choice");
    }

    void numbersTakeTheLocalesMarkOrAPoint() {
        const auto restore = qScopeGuard([usual = QLocale()] { QLocale::setDefault(usual); });
        QLocale::setDefault(QLocale(QLocale::French, QLocale::France));
        press("method", Qt::Key_Down);
        for (const char* text : {"0,75", "0.75"}) {
            retype("penalty", text);
            QCOMPARE(form_->settings().number("penalty"), 0.75);
            QCOMPARE(widgets::typedNumber(text), std::optional(0.75));
        }
        QCOMPARE(widgets::editableNumber(12'345.5), "12345,5");
        QVERIFY(!widgets::typedNumber("1e300") && !widgets::typedNumber("") &&
                !widgets::typedNumber("1,2,3"));
    }

    void advancedAndHiddenFieldsKeepTheirValues() {
        QVERIFY(!field("seed")->isVisible());
        QTest::mouseClick(field<QToolButton>("advanced"), Qt::LeftButton);
        QVERIFY(field("seed")->isVisible());
        form_->setValue("seed", 42);
        QCOMPARE(field<QSpinBox>("seed")->value(), 42);
        form_->setHiddenKeys({"seed"});
        QVERIFY(!field("seed")->isVisible());
        QCOMPARE(given(), (QVariantMap{{"seed", 42}}));
    }

    void newColumnsAreOfferedAndTheChoiceStays() {
        form_->setValue("lot", "Heat");
        form_->setColumns({"Speed", "Heat", "a", "b", "c", "d", "e", "Preheat"});
        QCOMPARE(field<QComboBox>("lot")->itemText(1), "Speed");
        QCOMPARE(field<QComboBox>("lot")->currentText(), "Heat");
        QTest::keyClicks(field("keep")->findChild<QLineEdit*>(), "HEAT");
        const auto* names = field("keep")->findChild<QListWidget*>();
        for (int row = 0; row < 8; ++row) {
            QCOMPARE(names->isRowHidden(row), row != 1 && row != 7);
        }
    }

    void aRuleCompletesTheNameBeingTyped() {
        QAbstractItemView* offers = field("rules")->findChild<QCompleter*>()->popup();
        QTest::keyClicks(field("rules"), "Heat = rat");
        QVERIFY(offers->isVisible());
        QTest::keyClick(offers, Qt::Key_Return);
        QCOMPARE(form_->settings().list("rules"), QStringList{"Heat = Feed rate"});
    }

    void markupInHelpAndNamesStaysText() {
        const auto shown = [](const QString& tip) {
            return QTextDocumentFragment::fromHtml(tip).toPlainText();
        };
        QCOMPARE(shown(field("scale")->toolTip()), "Keeps <b>units</b> out");
        QCOMPARE(shown(field("keep")->findChild<QListWidget*>()->item(2)->toolTip()), "<i>Lot</i>");
    }
};

COVARIA_TEST(OptionsFormTest)

}  // namespace covaria::test

#include "options_form_test.moc"
