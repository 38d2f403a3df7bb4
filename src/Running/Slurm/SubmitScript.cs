namespace Rotable.Running;

/// <summary>
/// The body of submit.sh. It deals the shards into arrays when it runs, since only then are the cluster's limits and the wanted shards
/// known.
/// </summary>
internal static class SubmitScript
{
    /// <summary>Expects the options for sbatch as its arguments, and the variables tasks, throttle and slurm_logs.</summary>
    public const string Body = """
        # --array is for the shards alone; every other option is for both jobs.
        unset SBATCH_ARRAY_INX
        array= is_array=
        for word do
          shift
          if [ -n "$is_array" ]; then word=--array=$word is_array=; fi
          case $word in
            -a | --ar | --arr | --arra | --array) is_array=yes ;;
            --ar=* | --arr=* | --arra=* | --array=*) array=${word#*=} ;;
            -a*) array=${word#-a} ;;
            *) set -- "$@" "$word" ;;
          esac
          case $array in *%*) throttle=${array#*%} array=${array%%\%*} ;; esac
        done
        if [ -n "$is_array" ]; then echo "--array needs a value, such as 2,5-7" >&2; exit 2; fi

        # An array's indexes must stay below MaxArraySize, and their number within max_array_tasks. Past that, with blocks of 1000,
        # shard 2345 is task 345 of an array that starts at 2000.
        arrays=$({ scontrol show config 2>/dev/null || true; } | awk -v wanted="${array:-1-$tasks}" -v tasks="$tasks" '
          $1 == "MaxArraySize" { limit = $3 + 0 }
          match($0, /max_array_tasks=[0-9]+/) { most = substr($0, RSTART + 16, RLENGTH - 16) + 0 }
          END {
            if (!limit) limit = 1001
            if (most && most < limit) limit = most
            for (parts = split(wanted, part, ","); parts; parts--) {
              count = split(part[parts], number, /[-:]/)
              from = number[1] + 0; to = count > 1 ? number[2] + 0 : from; step = count > 2 ? number[3] + 0 : 1
              if (part[parts] !~ /^[0-9]+(-[0-9]+(:[0-9]+)?)?$/ || from < 1 || to < from || to > tasks + 0 || step < 1) exit 1
              for (shard = from; shard <= to; shard += step) chosen[shard] = 1
              if (to > last) last = to
            }
            size = 10
            while (size * 10 <= limit) size *= 10
            if (last < limit) size = limit
            for (start = 0; start <= last; start += size) {
              list = ""
              for (task = 0; task < size && start + task <= last; task++) {
                if (!((start + task) in chosen)) continue
                from = task
                while (task + 1 < size && (start + task + 1) in chosen) task++
                list = list (list == "" ? "" : ",") from (task > from ? "-" task : "")
              }
              if (list != "") print start ":" list ":shard-" (start / size) "%" (length(size) - 1) "a.log"
            }
          }') || { echo "--array must name shards from 1 to $tasks, such as 2,5-7, not $array" >&2; exit 2; }

        all= previous=
        for each in $arrays; do
          start=${each%%:*} indexes=${each#*:} log=${each##*:}
          if [ "$start" = 0 ]; then start= log=; fi
          if [ -z "$slurm_logs" ]; then log=; fi
          job=$(sbatch --parsable ${log:+"--output=$log"} "$@" --array="${indexes%:*}${throttle:+%$throttle}" \
            ${previous:+"--dependency=afterany:$previous"} shards.sh $start)
          job=${job%%;*}
          # With --test-only there is no job.
          if [ -z "$job" ]; then exit 0; fi
          echo "Submitted the shards${start:+ from $start} as job $job."
          all=$all:$job
          # A throttle holds for one array, so throttled arrays run in turn.
          previous=${throttle:+$job}
        done
        job=$(sbatch --parsable "$@" --dependency="afterany$all" merge.sh)
        echo "Submitted the merge as job ${job%%;*}."
        """;
}
