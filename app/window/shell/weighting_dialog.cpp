#include "app/window/shell/weighting_dialog.h"

#include <QDialogButtonBox>

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QPushButton>
#include <QRadioButton>

namespace triangulum {
namespace {

/// Otherwise a German 0.001 would be read as 1.
QLocale withoutGroups()
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

std::optional<double> thresholdIn(const QString& text)
{
    bool isNumber = text.isEmpty();
    const double threshold = isNumber ? 0 : withoutGroups().toDouble(text, &isNumber);
    return isNumber && threshold >= 0 && threshold <= Problem::largestWeight ? std::optional(threshold) : std::nullopt;
}

} // namespace

WeightingDialog::WeightingDialog(const Table& table, const Weighting& weighting, QWidget* parent)
    : QDialog(parent), m_threshold(new QLineEdit)
{
    setWindowTitle(tr("What to Triangulate"));
    auto* layout = new QFormLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->setVerticalSpacing(10);

    using Kind = Weighting::Kind;
    for (const auto& [kind, text] :
         {std::pair{Kind::Flows, tr("&Flows, as the table gives them")},
          {Kind::Technical, tr("&Technical coefficients: each flow over its user’s output")},
          {Kind::Allocation, tr("&Allocation coefficients: each flow over its supplier’s output")}}) {
        auto* button = new QRadioButton(text);
        button->setObjectName(Weighting::ids[static_cast<std::size_t>(kind)]);
        button->setEnabled(kind == Kind::Flows || !table.output.empty());
        button->setChecked(kind == weighting.kind);
        m_kinds.addButton(button, static_cast<int>(kind));
        layout->addRow(button);
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    if (table.output.empty()) {
        layout->addRow(new QLabel(tr("Coefficients need each sector’s total output, and none was found in the file.")));
        QPushButton* point = buttons->addButton(tr("&Point to Total Output…"), QDialogButtonBox::RejectRole);
        point->setObjectName("pointToOutput");
        connect(point, &QPushButton::clicked, this, &WeightingDialog::outputRequested);
    }

    m_threshold->setObjectName("threshold");
    m_threshold->setPlaceholderText(tr("No threshold"));

    if (weighting.threshold > 0)
        m_threshold->setText(withoutGroups().toString(weighting.threshold, 'g', QLocale::FloatingPointShortest));
    connect(m_threshold, &QLineEdit::textChanged, this, [buttons](const QString& text) {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(thresholdIn(text).has_value());
    });
    layout->addRow(tr("Count as &zero what is smaller than"), m_threshold);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    layout->addRow(buttons);
}

Weighting WeightingDialog::weighting() const
{
    return {static_cast<Weighting::Kind>(m_kinds.checkedId()), thresholdIn(m_threshold->text()).value_or(0)};
}

} // namespace triangulum
