#include "app/window/shell/options_dialog.h"

#include "app/base/text.h"
#include "app/window/widgets/messages.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QThread>

#include <limits>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int largestInt = std::numeric_limits<int>::max();

template <typename Box, typename Number>
Box* makeSpinBox(Number least, Number most)
{
    auto* box = new Box;
    box->setRange(least, most);
    box->setGroupSeparatorShown(true);
    return box;
}

QLabel* makeSmallPrint(const QString& text, QWidget* parent)
{
    QLabel* label = makePlainLabel(parent);
    label->setText(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * 0.92);
    label->setFont(font);
    return label;
}

} // namespace

OptionsDialog::OptionsDialog(const RunPlan& plan, QWidget* parent)
    : QDialog(parent), m_method(*plan.method), m_form(new QFormLayout)
{
    const Method& method = m_method;
    setWindowTitle(tr("Options for %1").arg(Text::ofSolver(method.name)));
    QLabel* purpose = makePlainLabel(this);
    purpose->setText(Text::ofSolver(method.purpose));
    const QString citation = QString::fromUtf8(method.citation);

    addLimits(method);
    for (const Parameter& parameter : method.parameters)
        addParameter(parameter);
    showPlan(plan);

    auto* buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { showPlan(defaults(m_method)); });
    QPushButton* copy = buttons->addButton(tr("Copy Citation"), QDialogButtonBox::ActionRole);
    copy->setObjectName("copyCitation");
    connect(copy, &QPushButton::clicked, this, [citation] { QGuiApplication::clipboard()->setText(citation); });

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addWidget(purpose);
    layout->addWidget(makeSmallPrint(citation, this));
    layout->addLayout(m_form);
    layout->addStretch();
    layout->addWidget(buttons);
    const int width = 115 * fontMetrics().horizontalAdvance(u'c');
    resize(width, layout->totalHeightForWidth(width));
}

RunPlan OptionsDialog::defaults(const Method& method)
{
    return {&method, method.completed({.threads = QThread::idealThreadCount()})};
}

RunPlan OptionsDialog::plan() const
{
    Settings settings;
    for (const Field& field : m_fields)
        field.read(settings);
    return {&m_method, m_method.completed(settings), m_seeds ? m_seeds->value() : 1};
}

void OptionsDialog::showPlan(const RunPlan& plan)
{
    for (const Field& field : m_fields)
        field.show(plan.settings);
    if (m_seeds)
        m_seeds->setValue(plan.seeds);
}

void OptionsDialog::addRow(const QString& id, const QString& name, const QString& help, QWidget* editor, Field field)
{
    editor->setObjectName(id);
    editor->setAccessibleName(name);
    editor->setAccessibleDescription(help);
    editor->setFixedWidth(26 * fontMetrics().horizontalAdvance(u'c'));
    auto* row = new QHBoxLayout;
    row->addWidget(editor);
    row->addWidget(makeSmallPrint(help, this), 1);
    auto* label = new QLabel(name);
    label->setBuddy(editor);
    label->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::MinimumExpanding);
    m_form->addRow(label, row);
    if (field.show)
        m_fields.push_back(std::move(field));
}

void OptionsDialog::addLimits(const Method& method)
{
    auto* seconds = makeSpinBox<QDoubleSpinBox>(0.0, 1e6);
    seconds->setDecimals(1);
    seconds->setSuffix(tr(" s"));
    seconds->setSpecialValueText(tr("None"));
    addRow(u"time-limit"_s, tr("Time limit"), tr("With neither limit, the method’s own apply."), seconds,
           {[=](const Settings& s) { seconds->setValue(s.limits.seconds.value_or(0)); },
            [=](Settings& s) {
                s.limits.seconds = seconds->value() > 0 ? std::optional(seconds->value()) : std::nullopt;
            }});

    auto* iterations = makeSpinBox<QSpinBox>(0, largestInt);
    iterations->setSpecialValueText(tr("None"));
    addRow(u"iterations"_s, tr("Iteration limit"), tr("An iteration is %1.").arg(Text::ofSolver(method.iteration)),
           iterations,
           {[=](const Settings& s) { iterations->setValue(static_cast<int>(s.limits.iterations.value_or(0))); },
            [=](Settings& s) {
                s.limits.iterations = iterations->value() > 0 ? std::optional(iterations->value()) : std::nullopt;
            }});

    if (method.usesThreads) {
        auto* threads = makeSpinBox<QSpinBox>(1, 1024);
        addRow(u"threads"_s, tr("Threads"), tr("With one thread and an iteration limit, a run repeats exactly."),
               threads,
               {[=](const Settings& s) { threads->setValue(s.threads); },
                [=](Settings& s) { s.threads = threads->value(); }});
    }
    if (method.usesSeed) {
        auto* seed = makeSpinBox<QSpinBox>(0, largestInt);
        addRow(u"seed"_s, tr("Seed"), tr("Where the random numbers start."), seed,
               {[=](const Settings& s) { seed->setValue(static_cast<int>(s.seed)); },
                [=](Settings& s) { s.seed = seed->value(); }});
        m_seeds = makeSpinBox<QSpinBox>(1, 100);
        addRow(u"seeds"_s, tr("Number of seeds"),
               tr("Run once with each, counting up, to see the mean and the spread."), m_seeds, {});
    }
}

void OptionsDialog::addParameter(const Parameter& parameter)
{
    const std::string id(parameter.id);
    const auto add = [&](QWidget* editor, auto show, auto read) {
        using Value = decltype(read());
        addRow(QString::fromStdString(id), Text::ofSolver(parameter.name), Text::ofSolver(parameter.help), editor,
               {[=](const Settings& s) { show(std::get<Value>(s.parameters.at(id))); },
                [=](Settings& s) { s.parameters[id] = read(); }});
    };

    if (std::holds_alternative<bool>(parameter.defaultValue)) {
        auto* box = new QCheckBox;
        add(
            box, [=](bool value) { box->setChecked(value); }, [=] { return box->isChecked(); });
    } else if (std::holds_alternative<int>(parameter.defaultValue)) {
        auto* box = makeSpinBox<QSpinBox>(static_cast<int>(parameter.minimum), static_cast<int>(parameter.maximum));
        add(
            box, [=](int value) { box->setValue(value); }, [=] { return box->value(); });
    } else if (std::holds_alternative<double>(parameter.defaultValue)) {
        auto* box = makeSpinBox<QDoubleSpinBox>(parameter.minimum, parameter.maximum);
        box->setSingleStep(0.05);
        add(
            box, [=](double value) { box->setValue(value); }, [=] { return box->value(); });
    } else {
        auto* box = new QComboBox;
        for (const Option& option : parameter.options)
            box->addItem(Text::ofSolver(option.name), QString::fromStdString(std::string(option.id)));
        add(
            box, [=](const std::string& value) { box->setCurrentIndex(box->findData(QString::fromStdString(value))); },
            [=] { return box->currentData().toString().toStdString(); });
    }
}

} // namespace triangulum
