#pragma once

#include "app/export/exports.h"
#include "app/study/runs/jobs.h"

namespace triangulum {

/// Asks how and where to export, and does it in the background.
class Exporter : public QObject
{
    Q_OBJECT

public:
    Exporter(Jobs& jobs, QWidget* window);

    /// A figure goes through the figure dialog first.
    void start(const Export& kind, ExportRequest request);

    /// To the clipboard, and a figure in the style that was used last.
    void copy(const Export& kind, ExportRequest request);

    bool isBusy() const { return m_running > 0; }

signals:
    void reported(const QString& message);

    /// The last one under way has been written or cancelled, or one has failed.
    void finished(bool hasFailed);

private:
    void chooseFile(const Export& kind, const ExportRequest& request);
    void run(const std::function<Jobs::Work()>& prepare);

    Jobs& m_jobs;
    QWidget* m_window;
    int m_running = 0;
};

} // namespace triangulum
