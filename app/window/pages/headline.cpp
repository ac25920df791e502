#include "app/window/pages/headline.h"

#include "app/base/text.h"
#include "app/prepare/preparation.h"
#include "app/study/analyses/baseline.h"
#include "app/study/document/wording.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/warning_label.h"

#include <QFont>
#include <QLabel>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace triangulum {

Headline::Headline()
    : m_result(makePlainLabel(this)), m_source(new QLabel), m_made(new QLabel), m_warning(new WarningLabel("warning"))
{
    m_result->setObjectName("headline");
    QFont font = m_result->font();
    font.setPointSizeF(font.pointSizeF() * 1.35);
    font.setBold(true);
    m_result->setFont(font);

    m_source->setObjectName("source");
    m_made->setObjectName("made");
    for (QLabel* label : {m_source, m_made}) {
        label->setWordWrap(true);
        label->setTextFormat(Qt::RichText);
        label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
        connect(label, &QLabel::linkActivated, this, &Headline::actionRequested);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 5);
    layout->setSpacing(3);
    layout->addWidget(m_result);
    layout->addWidget(m_source);
    layout->addWidget(m_made);
    layout->addWidget(m_warning);
}

void Headline::setContent(const StudyTable& table, const NamedOrdering& ordering, Convention convention)
{
    m_result->setText(wording::headline(table, ordering));
    QString figures = tr("%1 of %2 runs forward.")
                          .arg(Text::number(ordering.objective, 12), Text::number(table.problem.offDiagonal(), 12));
    if (table.hasProof())
        figures += u'\n' + wording::tolerance(table.problem);
    m_result->setToolTip(plainToolTip(figures.trimmed()));
    showSource(table, convention);

    QString made = accountsOf(table.recipe).join(u' ').toHtmlEscaped();
    if (table.table->provenance.kind == TableKind::Use)
        made += u" %1 <a href=\"makeSymmetric\">%2</a>"_s.arg(wording::useTableHint().toHtmlEscaped(),
                                                              tr("Make it symmetric…"));
    if (const QString baseline = baselineAnalysis().summary(table); !baseline.isEmpty())
        made += (made.isEmpty() ? QString() : u"<br>"_s) + baseline.toHtmlEscaped();
    m_made->setText(made);
    m_made->setVisible(!made.isEmpty());
}

void Headline::showSource(const StudyTable& table, Convention convention)
{
    const QStringList notes = table.notes();
    const QString link =
        notes.isEmpty() ? tr("Change…") : tr("%n note(s), or change…", nullptr, static_cast<int>(notes.size()));
    QString source = tr("Read %1.").arg(describeSource(*table.table));
    QStringList warnings = wording::verdictAndWarnings(*table.table);
    if (table.table->provenance.audit.verdict != Verdict::Contradicted)
        source += u' ' + warnings.takeFirst();
    m_warning->showText(warnings.join(u'\n'));
    if (table.weighting != Weighting())
        source += u' ' + tr("Shown as %1.").arg(table.weighting.description());
    m_source->setText(u"%1 <a href=\"review\">%2</a>"_s.arg(source.toHtmlEscaped(), link));
    if (!table.constraints.empty())
        m_source->setText(u"<b>%1</b> %2"_s.arg(tr("Constraints for the next run: %1.")
                                                    .arg(describe(convention.turned(table.constraints), *table.table))
                                                    .toHtmlEscaped(),
                                                m_source->text()));
    m_source->setToolTip(notes.isEmpty() ? QString() : plainToolTip(notes.join(u'\n')));
}

} // namespace triangulum
