#pragma once

#include <QString>

#include <functional>
#include <vector>

class QWidget;

namespace triangulum {

struct FileType {
    QString name;
    QString extension;
};

/// Returns at once. `take` gets a path that ends in one of the extensions, and the index of its type. The user has
/// agreed to replace any file of that name.
void askWhereToSave(QWidget* parent, const QString& title, const QString& baseName, const std::vector<FileType>& types,
                    int firstChoice, const std::function<void(const QString& path, int type)>& take);

} // namespace triangulum
