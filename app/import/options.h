#pragma once

#include "app/import/adjustments.h"
#include "app/import/workbook.h"

#include <optional>
#include <vector>

namespace triangulum {

/// What the user has chosen. Whatever is left empty is detected.
struct ImportOptions {
    TextFormat format;
    QString sheet;
    std::optional<CellRange> range;
    std::optional<Line> totalOutput;
    Adjustments adjustments;
    bool addsRepeats = false; ///< Records that give the same flow.

    bool operator==(const ImportOptions&) const = default;
};

/// The declaration of one of those. The flag and its help, the field of the dialog, the entry in a study and the
/// report's command all follow from it. Values are spelt as the flag takes them.
struct ImportOption {
    enum class Kind {
        Switch, ///< Its one value is "on".
        Field,
        Choice, ///< The dialog offers a list.
        List,   ///< It takes several values.
    };
    struct Choice {
        QString value;
        QString name;
    };

    const char* flag = ""; ///< Also its key in a study. Released, so never changed.
    Kind kind = Kind::Field;
    QString valueName;
    QString label; ///< In the dialog's form; empty if the dialog has another place for it.
    QString help;
    QString complaint; ///< About a bad value, %2, of the option named %1.

    /// Nothing where it is not set.
    QStringList (*values)(const ImportOptions&) = nullptr;
    /// Returns false for a bad value.
    bool (*parse)(ImportOptions&, const QString&) = nullptr;
    /// For a choice. The workbook is null until the file is read. The dialog hides a list that is empty.
    std::vector<Choice> (*choices)(const Workbook*) = nullptr;

    /// Throws UserError for a bad value, calling the option by this name.
    void set(ImportOptions& options, const QString& value, const QString& name) const;
};

/// In the order of the dialog.
std::vector<ImportOption> allImportOptions();

} // namespace triangulum
