#pragma once

#include "app/base/job_control.h"
#include "app/study/document/study_table.h"

#include <QJsonObject>
#include <QJsonValue>
#include <QThread>

#include <functional>
#include <optional>
#include <vector>

namespace triangulum {

struct AnalysisSettings {
    std::optional<double> seconds; ///< Each analysis has a default of its own.
    int threads = QThread::idealThreadCount();

    bool operator==(const AnalysisSettings&) const = default;
};

/// What enters the study. Each list is empty, or has an item for each table.
struct AnalysisResult {
    std::vector<Findings> findings;
    std::vector<Ordering> orders; ///< They are added to their tables, and ticked for comparing.
    QString remark;               ///< On those orderings.
    QJsonObject json;             ///< Further keys for the command line's comparison.

    /// For an analysis of one table, whose finding is saved.
    template <typename Finding>
    static AnalysisResult of(Finding finding)
    {
        AnalysisResult result{std::vector<Findings>(1)};
        result.findings.front().set(std::move(finding));
        return result;
    }
};

/// What an analysis has on its worker thread.
struct AnalysisTask {
    std::vector<StudyTable> tables;
    AnalysisSettings settings;
    JobControl control;
    std::function<void(AnalysisResult)> showSoFar; ///< From any thread.
};

/// A number for each sector, for the lists of an ordering.
struct SectorColumn {
    QString heading;
    QString shortHeading;
    std::vector<double> values;
};

/// The declaration of a computation whose result enters the study. Its command in the window, its flag, and its place
/// in the JSON, the exports and the study file follow from it. What does not apply is left empty.
struct Analysis {
    enum class Subject { OneTable, Comparison };

    const char* id = ""; ///< Its flag, and its key in a study. Released, so never changed.
    Subject subject = Subject::OneTable;
    QString command; ///< In the menu, or on its button.
    QString shortcut;
    QString help;  ///< Without this it has no flag and no command, and runs where a view needs it.
    QString title; ///< Of its summary, or of the orderings that it adds.

    AnalysisResult (*run)(const AnalysisTask&) = nullptr;
    /// True if running it could add nothing.
    bool (*isKnown)(const StudyTable&) = nullptr;

    // Each of these gives nothing for a table that lacks the finding.
    QString (*summary)(const StudyTable&) = nullptr;
    std::vector<SectorColumn> (*columns)(const StudyTable&) = nullptr;
    /// To the JSON of a result, and to that of each sector, in the order of the file.
    void (*addToJson)(const StudyTable&, QJsonObject& result, std::vector<QJsonObject>& sectors) = nullptr;
    QJsonValue (*save)(const StudyTable&) = nullptr;

    /// Throws json::Mismatch.
    void (*load)(const QJsonValue&, StudyTable&) = nullptr;
};

} // namespace triangulum
