#pragma once

#include "app/base/job_control.h"
#include "app/study/document/convention.h"

#include <QJsonObject>
#include <QJsonValue>
#include <QThread>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace triangulum {

/// A number that the user may set. Its flag, and its field in the window, follow from it.
struct AnalysisParameter {
    const char* flag = ""; ///< If it is the analysis's id, that flag takes the value.
    QString valueName;
    QString label;
    QString help;
    double least = 0;
    double most = 0;
    double defaultValue = 0;
    bool isWhole = false;
};

struct AnalysisSettings {
    std::optional<double> seconds; ///< Each analysis has a default of its own.
    int threads = QThread::idealThreadCount();
    std::uint64_t seed = 1;
    std::map<std::string, double> values; ///< By flag. A parameter that is left out has its default.

    double valueOf(const AnalysisParameter& parameter) const
    {
        const auto found = values.find(parameter.flag);
        return found == values.end() ? parameter.defaultValue : found->second;
    }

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

    std::vector<AnalysisParameter> parameters;
    bool testsMoves = false;  ///< It is of one table, and a comparison asks for it on each of its tables.
    bool givesOptima = false; ///< The orderings that it adds can stand for their tables in a comparison.

    AnalysisResult (*run)(const AnalysisTask&) = nullptr;
    /// True if running it could add nothing.
    bool (*isKnown)(const StudyTable&, const AnalysisSettings&) = nullptr;

    // Each of these gives nothing for a table that lacks the finding.
    QString (*summary)(const StudyTable&) = nullptr;
    std::vector<SectorColumn> (*columns)(const StudyTable&, Convention) = nullptr;
    /// To the JSON of a result, and to that of each sector, in the order of the file.
    void (*addToJson)(const StudyTable&, QJsonObject& result, std::vector<QJsonObject>& sectors) = nullptr;
    QJsonValue (*save)(const StudyTable&) = nullptr;
    /// Those that find it again, for the report's command.
    QStringList (*flags)(const StudyTable&) = nullptr;

    /// Throws json::Mismatch.
    void (*load)(const QJsonValue&, StudyTable&) = nullptr;
};

} // namespace triangulum
