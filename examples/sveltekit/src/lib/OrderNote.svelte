<script lang="ts">
  import { beforeNavigate } from '$app/navigation';

  let note = $state('');

  // A guard also sees the listing's changes. To let those pass, return early if `to` has the same path.
  beforeNavigate(({ cancel, willUnload }) => {
    if (note === '') return;
    // While a page unloads, only the browser may ask.
    if (willUnload || !confirm('Your note is not saved. Go on?')) cancel();
  });
</script>

<input type="text" aria-label="Order note" placeholder="Order note" bind:value={note} />
