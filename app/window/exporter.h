#pragma once

#include "app/figures/drawing.h"
#include "app/study/jobs.h"
#include "app/study/study_table.h"

namespace triangulum {

/// Asks where to write a table or a figure, and writes it in the background.
class Exporter : public QObject
{
    Q_OBJECT

public:
    Exporter(Jobs& jobs, QWidget* window);

    void saveTable(const StudyTable& table, const NamedOrdering& ordering);

    /// `kind` is a word for the file's name.
    void saveFigure(const Table& table, const QString& kind, const Drawing& drawing);

signals:
    void exported(const QString& path);

private:
    using Writer = std::function<void(const QString& path, const JobControl&)>;

    void ask(const Table& table, const QString& kind, const QStringList& extensions, const Writer& write);

    Jobs& m_jobs;
    QWidget* m_window;
};

} // namespace triangulum
