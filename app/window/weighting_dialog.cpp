#include "app/window/weighting_dialog.h"

#include <QDialogButtonBox>
#include <QDoubleValidator>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace triangulum {

WeightingDialog::WeightingDialog(const Table& table, const Weighting& weighting, QWidget* parent)
    : QDialog(parent), m_threshold(new QLineEdit)
{
    setWindowTitle(tr("What to Triangulate"));
    auto* layout = new QFormLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->setVerticalSpacing(10);

    using Kind = Weighting::Kind;
    for (const auto& [kind, name, text] :
         {std::tuple{Kind::Flows, "flows", tr("&Flows, as the table gives them")},
          {Kind::Technical, "technical", tr("&Technical coefficients: each flow over its user’s output")},
          {Kind::Allocation, "allocation", tr("&Allocation coefficients: each flow over its supplier’s output")}}) {
        auto* button = new QRadioButton(text);
        button->setObjectName(name);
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
    m_threshold->setValidator(new QDoubleValidator(0, Problem::largestWeight, 300, this));
    if (weighting.threshold > 0)
        m_threshold->setText(locale().toString(weighting.threshold, 'g', QLocale::FloatingPointShortest));
    connect(m_threshold, &QLineEdit::textChanged, this, [this, buttons](const QString& text) {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(text.isEmpty() || m_threshold->hasAcceptableInput());
    });
    layout->addRow(tr("Count as &zero what is smaller than"), m_threshold);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    layout->addRow(buttons);
}

Weighting WeightingDialog::weighting() const
{
    return {static_cast<Weighting::Kind>(m_kinds.checkedId()), locale().toDouble(m_threshold->text())};
}

} // namespace triangulum
