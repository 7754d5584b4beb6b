#include "ellipse/canvas/detail/thread_pool.hpp"

#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#ifndef _WIN32
#include <unistd.h>
#endif

namespace ellipse::detail {
namespace {

#ifdef _WIN32
int process_id() { return 0; } // there is no fork to notice
#else
int process_id() { return getpid(); }
#endif

class ThreadPool {
public:
    ~ThreadPool() {
        {
            const std::lock_guard lock(mutex_);
            ending_ = true;
        }
        offered_.notify_all();
        for (std::thread& thread : threads_) {
            thread.join();
        }
    }

    /// After a fork, the child has the pool's memory but none of its threads.
    [[nodiscard]] bool inherited() const { return process_ != process_id(); }

    void run(int count, const std::function<void(int)>& job) {
        while (std::ssize(threads_) < count - 1) {
            threads_.emplace_back([this] { serve(); });
        }
        std::unique_lock lock(mutex_);
        job_ = &job;
        untaken_ = unfinished_ = count;
        for (int i = 1; i < count; ++i) {
            offered_.notify_one();
        }
        work(lock);

        // The others are usually about to end, and waking from a sleep takes longer than that.
        constexpr int patience = 400;
        for (int i = 0; i < patience && unfinished_ > 0; ++i) {
            lock.unlock();
            std::this_thread::yield();
            lock.lock();
        }
        finished_.wait(lock, [&] { return unfinished_ == 0; });
        if (failure_) {
            std::rethrow_exception(std::exchange(failure_, nullptr));
        }
    }

private:
    void serve() {
        std::unique_lock lock(mutex_);
        while (!ending_) {
            work(lock);
            offered_.wait(lock, [&] { return ending_ || untaken_ > 0; });
        }
    }

    void work(std::unique_lock<std::mutex>& lock) {
        while (untaken_ > 0) {
            const int index = --untaken_;
            lock.unlock();
            std::exception_ptr failure;
            try {
                (*job_)(index);
            } catch (...) {
                failure = std::current_exception();
            }
            lock.lock();
            failure_ = failure_ ? failure_ : failure;
            if (--unfinished_ == 0) {
                finished_.notify_one();
            }
        }
    }

    int process_ = process_id();
    std::vector<std::thread> threads_;
    std::mutex mutex_; // guards all below
    std::condition_variable offered_;
    std::condition_variable finished_;
    const std::function<void(int)>* job_ = nullptr;
    int untaken_ = 0;
    int unfinished_ = 0;
    std::exception_ptr failure_;
    bool ending_ = false;
};

/// Set once a thread's pool has gone, as it has when the destructors of statics run.
thread_local bool dismissed = false;

/// An inherited pool can be neither used nor ended, so it is left as it is.
struct OwnPool {
    ThreadPool* pool = new ThreadPool;

    ~OwnPool() {
        dismissed = true;
        if (!pool->inherited()) {
            delete pool;
        }
    }
};

} // namespace

void parallel_for(int count, const std::function<void(int)>& job) {
    if (count == 1) {
        job(0);
    } else if (dismissed) {
        ThreadPool().run(count, job);
    } else {
        thread_local OwnPool own;
        if (own.pool->inherited()) {
            own.pool = new ThreadPool;
        }
        own.pool->run(count, job);
    }
}

} // namespace ellipse::detail
