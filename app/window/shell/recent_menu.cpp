#include "app/window/shell/recent_menu.h"

#include "app/window/widgets/messages.h"
#include "app/window/widgets/preference.h"

#include <QDir>
#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace triangulum {

RecentMenu::RecentMenu(QWidget* parent) : QMenu(tr("Open &Recent"), parent)
{
    setToolTipsVisible(true);
    refill();
}

void RecentMenu::remember(const QString& path)
{
    constexpr int most = 10;
    const QFileInfo file(path);
    QStringList paths = QStringList{file.absoluteFilePath()} + preferences::recentFiles.get();
    paths.removeDuplicates();
    preferences::recentFiles.set(paths.mid(0, most));
    preferences::lastFolder.set(file.absolutePath());
    refill();
}

void RecentMenu::refill()
{
    clear();
    for (const QString& path : preferences::recentFiles.get()) {
        QAction* action =
            addAction(QFileInfo(path).fileName().replace(u'&', u"&&"_s), this, [this, path] { emit chosen(path); });
        action->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
    }
    setEnabled(!isEmpty());
    emit refilled();
}

} // namespace triangulum
