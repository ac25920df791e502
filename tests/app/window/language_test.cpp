#include "app/base/language.h"
#include "app/window/widgets/preference.h"
#include "tests/support/window_driver.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTextBrowser>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// The controls that a screen reader could not name.
QStringList namelessIn(const QWidget& window)
{
    QStringList nameless;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const bool isPart = qobject_cast<QAbstractSpinBox*>(widget->parent()) || qobject_cast<QHeaderView*>(widget);
        const bool isControl = qobject_cast<QAbstractItemView*>(widget) || qobject_cast<QLineEdit*>(widget) ||
                               qobject_cast<QAbstractSpinBox*>(widget);
        if (widget->isVisible() && isControl && !isPart &&
            QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
            nameless << widget->objectName() + u' ' + QLatin1StringView(widget->metaObject()->className());
    }
    return nameless;
}

/// The menu items whose underlined letter another item of their menu has too.
QStringList sharedLettersIn(const QWidget& window)
{
    QStringList shared;
    for (const QWidget* menu : window.findChildren<QWidget*>()) {
        QList<QKeySequence> letters;
        for (const QAction* action :
             menu->inherits("QMenu") || menu->inherits("QMenuBar") ? menu->actions() : QList<QAction*>()) {
            letters << QKeySequence::mnemonic(action->text());
            if (!letters.back().isEmpty() && letters.count(letters.back()) > 1)
                shared << action->text();
        }
    }
    return shared;
}

} // namespace

class LanguageTest : public QObject
{
    Q_OBJECT

private slots:
    void eachLanguageFitsASmallScreen_data()
    {
        QTest::addColumn<QString>("headline");
        QTest::addColumn<QLocale>("locale");
        QTest::newRow("en") << u"Linearity 85.5"_s << QLocale(QLocale::English);
        QTest::newRow("de") << u"Linearität 85,5"_s << QLocale(QLocale::German);
        QTest::newRow("es") << u"Linealidad 85,5"_s << QLocale(QLocale::Spanish);
        QTest::newRow("ja") << u"線形度 85.5"_s << QLocale(QLocale::Japanese);
    }

    void eachLanguageFitsASmallScreen()
    {
        QFETCH(QString, headline);
        QFETCH(QLocale, locale);
        WindowDriver driver;
        QLocale::setDefault(locale);
        driver.restart();
        driver.click("example");
        driver.waitForTables(2);
        driver.click("triangulateAll");
        driver.waitForRuns();
        QVERIFY2(driver.headline().startsWith(headline), qPrintable(driver.headline()));
        QCOMPARE(sharedLettersIn(*driver.window), QStringList());
        for (const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5, Qt::Key_6}) {
            QTest::keyClick(driver.window.get(), key, Qt::ControlModifier);
            QCOMPARE(namelessIn(*driver.window), QStringList());
            QCOMPARE(driver.window->minimumSizeHint().expandedTo({1366, 700}), QSize(1366, 700));
        }
        for (const char* command :
             {"options", "weighting", "review", "prepare", "uncertainty", "export-heatmap", "about"}) {
            driver.click(command);
            auto* dialog = driver.find<QDialog>();
            QCOMPARE(namelessIn(*dialog), QStringList());
            QCOMPARE(dialog->size().expandedTo({1366, 700}), QSize(1366, 700));
            QTest::keyClick(dialog, Qt::Key_Escape);
        }
    }

    void theChosenLanguageAndPaletteOutlastARestart()
    {
        WindowDriver driver;
        driver.click("dark");
        driver.click("de");
        driver.answer(QMessageBox::Ok);
        driver.restart();
        QVERIFY(driver.action("quit")->text().remove(u'&').contains(u"Beenden"_s));
        QVERIFY(driver.window->palette().window().color().lightness() < 100);
        {
            const InEnglish english;
            QCOMPARE(QCoreApplication::translate("Text", "Supplier"), u"Supplier"_s);
        }
        driver.click("light");
        QTRY_VERIFY(driver.window->palette().window().color().lightness() > 200);
    }

    void everyPageOfTheManualOpens()
    {
        const WindowDriver driver;
        QTest::keyClick(driver.window.get(), Qt::Key_F1);
        auto* contents = driver.find<QListWidget>();
        QVERIFY(contents->count() >= 8);
        for (int page = 0; page < contents->count(); ++page, QTest::keyClick(contents, Qt::Key_Down))
            QCOMPARE(driver.find<QTextBrowser>("manual")->toPlainText().section(u'\n', 0, 0),
                     contents->item(page)->text());
    }
};

QTEST_MAIN(LanguageTest)
#include "language_test.moc"
