#include "app/window/exporter.h"

#include "app/export/figure_export.h"
#include "app/export/table_export.h"
#include "app/window/messages.h"
#include "app/window/preference.h"

#include <QFileDialog>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {

Exporter::Exporter(Jobs& jobs, QWidget* window) : m_jobs(jobs), m_window(window) {}

void Exporter::saveTable(const StudyTable& table, const NamedOrdering& ordering)
{
    ask(*table.table, tr("triangulated"), tableExtensions(),
        [source = table.table, problem = table.problem, order = ordering.order](const QString& path,
                                                                                const JobControl& control) {
            exportTable(path, *source, problem.weights(), *order, control);
        });
}

void Exporter::saveFigure(const Table& table, const QString& kind, const Drawing& drawing)
{
    ask(table, kind, figureExtensions(),
        [drawing, title = table.name](const QString& path, const JobControl&) { exportFigure(path, drawing, title); });
}

void Exporter::ask(const Table& table, const QString& kind, const QStringList& extensions, const Writer& write)
{
    QStringList filters;
    for (const QString& extension : extensions)
        filters << tr("%1 file (*.%2)").arg(extension.toUpper(), extension);
    static const QRegularExpression unsafe(uR"([^\p{L}\p{N}_-]+)"_s);
    const QString name = QString(table.name + u' ' + kind).replace(unsafe, u"-"_s);

    auto* dialog = new QFileDialog(m_window, tr("Export"), preferences::lastFolder.get());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(extensions.front());
    dialog->selectFile(name + u'.' + extensions.front());
    connect(dialog, &QFileDialog::filterSelected, dialog,
            [=](const QString& filter) { dialog->setDefaultSuffix(extensions.value(filters.indexOf(filter))); });
    connect(dialog, &QFileDialog::fileSelected, this, [this, write](const QString& path) {
        preferences::lastFolder.set(QFileInfo(path).absolutePath());
        const auto work = [this, write, path](const JobControl& control) {
            write(path, control);
            return [this, path] { emit exported(path); };
        };
        m_jobs.start(work, [this](const QString& fault) { showError(m_window, tr("The export failed."), fault); });
    });
    dialog->open();
}

} // namespace triangulum
