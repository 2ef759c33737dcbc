# Prometheus rules. Every process reports the gauges of the books, hence max().
# Scrape each worker's --port and each API's --metrics-port. The API's public port needs a staff key for /metrics.
groups:
  - name: holdbook
    rules:
      - alert: BooksAreWrong
        expr: max(holdbook_recent_alerts{kind=~"check_.*"}) > 0
        labels: { severity: page }
        annotations: { summary: A check of the ledger has failed. Run "holdbook verify". }
      - alert: DatabaseIsUnreadable
        expr: min_over_time(holdbook_database_up[2m]) == 0 or absent(holdbook_database_up)
        for: 3m
        labels: { severity: page }
      - alert: ProcessorOutcomeUnknown
        expr: max(holdbook_oldest_intent_seconds) > 300
        labels: { severity: page }
        annotations:
          {
            summary: A processor call has had no outcome for five minutes. Its payment's pendingCommands show the last error.,
          }
      - alert: TemporalIsUnreachable
        expr: max(holdbook_oldest_wakeup_seconds) > 120
        labels: { severity: page }
        annotations: { summary: Stored commands have not reached their workflows for two minutes. }
      - alert: HoldsAreNotExpiring
        expr: max(holdbook_overdue_holds) > 0
        for: 10m
        labels: { severity: page }
      - alert: FrequentJobsHaveStopped
        expr: max(holdbook_job_age_seconds{name=~"checks|sweep"}) > 900
        labels: { severity: page }
      - alert: DailyJobsHaveStopped
        expr: max(holdbook_job_age_seconds{name=~"end-of-day|reconcile|checks-full"}) > 26 * 3600
        labels: { severity: ticket }
      - alert: RequestsAreFailing
        expr: sum(rate(holdbook_http_request_duration_seconds_count{status=~"5.."}[5m])) / sum(rate(holdbook_http_request_duration_seconds_count[5m])) > 0.01
        for: 5m
        labels: { severity: page }
      - alert: ActivitiesAreFailing
        expr: sum(rate(holdbook_activity_duration_seconds_count{outcome="fault"}[5m])) > 1
        for: 10m
        labels: { severity: ticket }
      - alert: PaymentsLackSlots
        expr: min(temporal_worker_task_slots_available{task_queue="holdbook"}) == 0
        for: 5m
        labels: { severity: ticket }
      - alert: DestinationIsFailing
        expr: max by (name) (holdbook_destination_failing_seconds) > 900
        labels: { severity: ticket }
      - alert: ReceivableIsUnexplained
        expr: max(holdbook_settlement_differences) > 0
        labels: { severity: ticket }
      - alert: ExceptionsAreWaiting
        expr: max(holdbook_open_exceptions) > 0
        for: 1d
        labels: { severity: ticket }
