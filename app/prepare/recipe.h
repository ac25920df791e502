#pragma once

#include "app/import/origin.h"
#include "app/prepare/concordance.h"

#include <map>
#include <string>

namespace triangulum {

struct Step;

/// Where a table was read, and the steps that then made it what it is.
struct Recipe : Origin {
    std::vector<Step> steps;

    /// Every file that it was made from.
    QStringList files() const;
};

/// One step of a preparation, in the terms of its flags.
struct Step {
    QString id;                                         ///< The flag of its StepKind.
    std::map<std::string, QString, std::less<>> values; ///< By flag. A switch has "on", and a file its path.
    std::vector<Recipe> operand;                        ///< Of the other table that it takes, if it takes one.
    Concordance lines; ///< The groups or names that it takes. Once it is applied, only those that it used.

    // Set when it is applied.
    QString account;      ///< What it did, and what flow was lost.
    bool isFirst = false; ///< Of the steps that were applied together.

    // The other table, until it is applied.
    TablePtr table;
    RectanglePtr supply;

    /// A step whose flag has this value.
    static Step of(const char* id, const QString& value = QStringLiteral("on"));
    QString value(std::string_view flag) const;
    QString value() const { return value(id.toStdString()); }
};

/// A table, or else a supply or use table, with how it came about.
struct TableSource {
    Recipe recipe;
    TablePtr table;
    RectanglePtr rectangle;

    const QString& name() const { return table ? table->name : rectangle->name; }
    const Provenance& provenance() const { return table ? table->provenance : rectangle->provenance; }
};

} // namespace triangulum
