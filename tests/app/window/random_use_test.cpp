#include "app/study/document/wording.h"
#include "app/window/panels/sector_panel.h"
#include "app/window/panels/study_panel.h"
#include "app/window/shell/method_picker.h"
#include "tests/support/oracle.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// Works the window at random, and waits for nothing, so that results arrive in the midst of other things.
class Monkey
{
public:
    explicit Monkey(std::uint64_t seed) : m_random(seed)
    {
        for (const int size : {2, 5, 7, 9, 45})
            m_files << writeFile(m_driver.folder, u"%1.csv"_s.arg(size),
                                 csvOf(randomWeights(size == 7 ? Kind::Ties : Kind::Sparse, size, m_random)));
        m_files << writeFile(m_driver.folder, u"empty.csv"_s, "") << studyPath();
    }

    void act()
    {
        static constexpr std::array commands{
            "triangulate",   "triangulate",      "triangulateAll", "runAll",         "stop",
            "stop",          "rank-ranges",      "undo",           "undo",           "redo",
            "moveUp",        "moveDown",         "moveDown",       "pinFirst",       "pinLast",
            "requireBefore", "clearConstraints", "rename",         "removeOrdering", "closeTable",
            "save",          "loadOrdering",     "upstreamness",   "zoomIn",         "copy",
            "weighting"};
        const int kind = m_random.below(100);
        if (QWidget* dialog = QApplication::activeModalWidget())
            answer(dialog);
        else if (study().tables().size() > 4 || study().allOrderings().size() > 50)
            m_driver.action("closeTable")->trigger();
        else if (kind < 5 || study().tables().empty())
            m_driver.window->opener().open(pick(m_files));
        else if (kind < 6)
            m_driver.action("new")->trigger();
        else if (kind < 40)
            point();
        else
            command(pick(commands));
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    /// What is wrong with the headline, by sums and an optimum worked out here; empty if nothing is.
    QString headlineFault()
    {
        const OrderingId id = m_driver.window->selection().current();
        if (!study().ordering(id))
            return study().tables().empty() ? QString() : u"No ordering is current."_s;
        const Matrix& weights = *study().tableOf(id)->weights;
        Ordering order = *study().ordering(id)->order;
        const long double above = objectiveOf(weights, order);
        std::ranges::reverse(order);
        const long double all = above + objectiveOf(weights, order);
        QString headline = m_driver.window->findChild<QLabel*>(u"headline"_s)->text();
        const bool claimsProof = headline.contains(u"proven optimal"_s) || headline.contains(u"only optimal"_s);
        m_proofs += claimsProof ? 1 : 0;
        const bool isRight =
            (all <= 0 || std::abs(headline.section(u' ', 1, 1).chopped(2).toDouble() - 100 * above / all) < 0.1) &&
            headline.endsWith(u" %1 sectors"_s.arg(weights.size())) &&
            (!claimsProof || weights.size() > 9 || above == optimumOf(weights));
        return isRight ? QString() : headline;
    }

    int proofsSeen() const { return m_proofs; }
    int commandsDone() const { return m_commands; }
    QString studyPath() const { return m_driver.folder.filePath(u"work.triangulum"_s); }

private:
    const Study& study() const { return m_driver.window->study(); }

    template <typename List>
    typename List::value_type pick(const List& list)
    {
        return list[m_random.below(std::ssize(list))];
    }

    void command(const char* name)
    {
        m_commands += m_driver.action(name)->isEnabled() ? 1 : 0;
        m_driver.action(name)->trigger();
    }

    void clickSomewhereIn(QWidget* widget)
    {
        if (widget->isVisible())
            QTest::mouseClick(
                widget, Qt::LeftButton, {},
                {m_random.below(std::min(widget->width(), 330)), m_random.below(std::min(widget->height(), 130))});
    }

    void point()
    {
        const MainWindow& window = *m_driver.window;
        switch (m_random.below(7)) {
        case 0:
            return clickSomewhereIn(window.findChild<StudyPanel*>()->viewport());
        case 1:
        case 2:
            return clickSomewhereIn(window.findChild<SectorPanel*>()->findChild<QTreeView*>()->viewport());
        case 3:
            return clickSomewhereIn(window.findChild<QTabWidget*>()->tabBar());
        case 4:
            return window.findChild<MethodPicker*>()->setCurrentIndex(std::max(0, m_random.below(18) - 9));
        case 5:
            return window.findChild<QComboBox*>(u"compareMode"_s)->setCurrentIndex(m_random.below(4));
        default:
            clickSomewhereIn(window.findChild<QPushButton*>(pick(QStringList{u"align"_s, u"borrow"_s, u"untick"_s})));
        }
    }

    void answer(QWidget* dialog)
    {
        if (const auto* box = qobject_cast<QMessageBox*>(dialog)) {
            pick(box->buttons())->click();
            return;
        }
        if (qobject_cast<QFileDialog*>(dialog)) {
            // A name without its extension keeps the question about replacing the file out of a nested event loop.
            dialog->findChild<QLineEdit*>(u"fileNameEdit"_s)->setText(studyPath().section(u'.', 0, -2));
        } else if (auto* question = qobject_cast<QInputDialog*>(dialog)) {
            question->setTextValue(pick(QStringList{u"S1\nS0"_s, u"S0"_s, u"<b>"_s}));
        } else if (auto* threshold = dialog->findChild<QLineEdit*>(u"threshold"_s)) {
            threshold->setText(QString::number(m_random.below(3)));
        }
        if (m_random.below(4) == 0)
            qobject_cast<QDialog*>(dialog)->reject();
        else
            qobject_cast<QDialog*>(dialog)->accept();
    }

    Random m_random;
    WindowDriver m_driver;
    QStringList m_files;
    int m_proofs = 0;
    int m_commands = 0;
};

} // namespace

class RandomUseTest : public QObject
{
    Q_OBJECT

private slots:
    void thousandsOfActionsLeaveTheHeadlineRight()
    {
        Monkey monkey(qEnvironmentVariableIntValue("TRIANGULUM_SEED"));
        // Steps in which nothing applies, as while a file is still being read, do not count.
        constexpr int commands = 1000;
        for (int step = 0; step < 3000 || monkey.commandsDone() < commands; ++step) {
            QVERIFY2(step < 50'000, "The window no longer takes commands.");
            monkey.act();
            const QString fault = monkey.headlineFault();
            QVERIFY2(fault.isEmpty(), qPrintable(u"Step %1: %2"_s.arg(step).arg(fault)));
        }
        QVERIFY(monkey.proofsSeen() > 0);
        QVERIFY_THROWS_NO_EXCEPTION(openStudy(monkey.studyPath()));
    }
};

QTEST_MAIN(RandomUseTest)
#include "random_use_test.moc"
