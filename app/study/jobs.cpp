#include "app/study/jobs.h"

#include "app/table/language.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <algorithm>
#include <system_error>

namespace triangulum {

QString describeCurrentException()
{
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return Text::tr("There is not enough memory.");
    } catch (const std::system_error& error) {
        // That is how a thread fails to start.
        return error.code() == std::errc::resource_unavailable_try_again ? Text::tr("There is not enough memory.")
                                                                         : QString::fromUtf8(error.what());
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

Jobs::Jobs(QObject* parent, int threads) : QObject(parent)
{
    m_pool.setMaxThreadCount(threads > 0 ? threads : std::max(2, QThread::idealThreadCount()));
}

Jobs::~Jobs()
{
    m_pool.clear();
    stopAll();
    m_pool.waitForDone();
}

Jobs::Id Jobs::start(Work work, OnFailure onFailure)
{
    const Id id{++m_lastId};
    const auto report = [this, shown = -1](double share) mutable {
        if (const auto percent = static_cast<int>(100 * share); percent != std::exchange(shown, percent))
            QMetaObject::invokeMethod(
                this, [this, percent] { emit progressed(percent); }, Qt::QueuedConnection);
    };
    const JobControl control{m_stops[id].get_token(), report};

    m_pool.start([this, id, control, work = std::move(work), onFailure = std::move(onFailure),
                  isEnglish = InEnglish::isActive()] {
        const InEnglish english(isEnglish);
        std::function<void()> rest;
        try {
            rest = work(control);
        } catch (const Cancelled&) {
            // Nothing is left to do.
        } catch (const std::exception&) {
            rest = [onFailure, message = describeCurrentException()] { onFailure(message); };
        }
        const auto deliver = [this, id, rest = std::move(rest)] {
            m_stops.erase(id);
            if (rest)
                rest();
            emit busyChanged(isBusy());
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    });
    emit busyChanged(true);
    return id;
}

void Jobs::stop(Id id)
{
    if (const auto found = m_stops.find(id); found != m_stops.end())
        found->second.request_stop();
}

void Jobs::stopAll()
{
    for (auto& [id, stop] : m_stops)
        stop.request_stop();
}

} // namespace triangulum
