using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using OaProofs.IO;

namespace OaProofs.Tests.Support;

/// <summary>One page in a headless Chromium from the PATH, driven through its DevTools protocol.</summary>
internal sealed class Browser : IDisposable
{
    private readonly TempFolder profile = new();
    private readonly ClientWebSocket socket = new();
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private readonly Process chromium;
    private string session;
    private int calls;

    private Browser()
    {
        string[] flags =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--remote-debugging-port=0",
            $"--user-data-dir={profile.Root}",
        ];

        // Chromium does not start as root with its sandbox on.
        flags = Environment.IsPrivilegedProcess ? [.. flags, "--no-sandbox"] : flags;
        chromium = ChildProcess.Start(new("chromium", flags));
    }

    /// <summary>The address of everything that the page has asked for, itself included.</summary>
    public List<string> Requests { get; } = [];

    public static async Task<Browser> Open(string file, int width)
    {
        var browser = new Browser();
        try
        {
            await browser.Load(file, width);
            return browser;
        }
        catch
        {
            browser.Dispose();
            throw;
        }
    }

    /// <summary>The value of a JavaScript expression, as text.</summary>
    public async Task<string> Evaluate(string expression)
    {
        var answer = await Call("Runtime.evaluate", new { expression = $"String({expression})" });
        Assert.False(answer.TryGetProperty("exceptionDetails", out var error), $"{error}");
        return answer.GetProperty("result").GetProperty("value").GetString();
    }

    /// <summary>Presses the mouse in the middle of an element.</summary>
    public async Task Click(string selector)
    {
        var middle = await Evaluate($$"""
            (element => {
              element.scrollIntoView({block: 'center', inline: 'center'});
              const box = element.getBoundingClientRect();
              return [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
            })(document.querySelector({{JsonSerializer.Serialize(selector)}}))
            """);
        int[] at = [.. middle.Split(',').Select(int.Parse)];
        foreach (var type in new[] { "mousePressed", "mouseReleased" })
        {
            await Call("Input.dispatchMouseEvent", new { type, x = at[0], y = at[1], button = "left", clickCount = 1 });
        }
    }

    public void Dispose()
    {
        socket.Dispose();
        chromium.Kill(entireProcessTree: true);
        chromium.WaitForExit();
        chromium.Dispose();
        patience.Dispose();
        profile.Dispose();
    }

    private async Task Load(string file, int width)
    {
        const string Announcement = "DevTools listening on ";
        string line;
        do
        {
            line = await chromium.StandardError.ReadLineAsync(patience.Token);
            Assert.True(line is not null, "Chromium did not start");
        }
        while (!line.StartsWith(Announcement, StringComparison.Ordinal));

        _ = chromium.StandardError.BaseStream.CopyToAsync(Stream.Null);
        socket.Options.Proxy = null;
        await socket.ConnectAsync(new(line[Announcement.Length..]), patience.Token);
        var targetId = (await Call("Target.createTarget", new { url = "about:blank" })).GetProperty("targetId");
        var attached = await Call("Target.attachToTarget", new { targetId, flatten = true });
        session = attached.GetProperty("sessionId").GetString();
        var phone = new { width, height = 800, deviceScaleFactor = 1, mobile = true };
        await Call("Emulation.setDeviceMetricsOverride", phone);
        await Call("Network.enable", new { });
        await Call("Page.enable", new { });
        await Call("Page.navigate", new { url = new Uri(file).AbsoluteUri });
        while (await Evaluate("location.protocol + document.readyState") != "file:complete")
        {
            await Task.Delay(20, patience.Token);
        }
    }

    private async Task<JsonElement> Call(string method, object parameters)
    {
        Dictionary<string, object> call = new() { ["id"] = ++calls, ["method"] = method, ["params"] = parameters };
        if (session is not null)
        {
            call["sessionId"] = session;
        }

        var bytes = JsonSerializer.SerializeToUtf8Bytes(call);
        await socket.SendAsync(bytes, WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        while (true)
        {
            var message = await Receive();
            if (message.TryGetProperty("id", out _))
            {
                return message.TryGetProperty("result", out var result) ? result : throw new IOException($"{message}");
            }

            if (message.GetProperty("method").ValueEquals("Network.requestWillBeSent"))
            {
                Requests.Add(message.GetProperty("params").GetProperty("request").GetProperty("url").GetString());
            }
        }
    }

    private async Task<JsonElement> Receive()
    {
        using MemoryStream message = new();
        using var pieces = WebSocketStream.CreateReadableMessageStream(socket);
        await pieces.CopyToAsync(message, patience.Token);
        return JsonElement.Parse(message.ToArray());
    }
}
